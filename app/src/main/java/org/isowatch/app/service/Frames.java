package org.isowatch.app.service;

import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;

/** Reads frames from their topics. */
public final class Frames {
  private Frames() {}

  /**
   * The frame in a record.
   *
   * @throws InputException if it holds none
   */
  public static Frame in(ConsumerRecord<byte[], byte[]> record) {
    Recording decoded =
        MiniSeed3.decode("frame", Objects.requireNonNullElse(record.value(), new byte[0]));
    return new Frame(decoded.traces(), decoded.simulated());
  }

  static boolean isBacklog(ConsumerRecord<byte[], byte[]> record) {
    return record.headers().lastHeader(FrameTopic.BACKLOG_HEADER) != null;
  }
}
