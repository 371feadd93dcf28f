package org.isowatch.app.service;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.core.waveform.Frame;

/**
 * Reads frames from their topics.
 *
 * @deprecated use {@link FrameRecords}
 */
@Deprecated
public final class Frames {
  private Frames() {}

  public static Frame in(ConsumerRecord<byte[], byte[]> record) {
    return FrameRecords.in(record);
  }

  public static boolean isHealth(ConsumerRecord<byte[], byte[]> record) {
    return FrameRecords.isHealth(record);
  }

  public static boolean isDrill(ConsumerRecord<byte[], byte[]> record) {
    return FrameRecords.isDrill(record);
  }
}
