package org.isowatch.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;

/** Reads frames from their topics. */
public final class FrameRecords {
  private static final int LARGEST_REPORT = 64 << 10;

  private FrameRecords() {}

  /**
   * The frame in a record.
   *
   * @throws InputException if it holds none
   */
  public static Frame in(ConsumerRecord<byte[], byte[]> record) {
    Recording decoded =
        MiniSeed3.decodeFrame("frame", Objects.requireNonNullElse(record.value(), new byte[0]));
    return new Frame(decoded.traces(), decoded.simulated());
  }

  /** Whether a record holds an agent's report on itself, and no frame. */
  public static boolean isHealth(ConsumerRecord<byte[], byte[]> record) {
    return record.headers().lastHeader(FrameTopic.HEALTH_HEADER) != null;
  }

  /** The topic says whose report it is and the broker when it came, whatever the agent claims. */
  public static AgentHealth healthIn(ConsumerRecord<byte[], byte[]> record, String building) {
    byte[] value = Objects.requireNonNullElse(record.value(), new byte[0]);
    if (value.length > LARGEST_REPORT) {
      throw new InputException("an agent's report of over 64 KiB");
    }
    AgentHealth told = Json.read(new String(value, UTF_8), AgentHealth.class);
    if (told == null) {
      throw new InputException("an agent's report that is empty");
    }
    return new AgentHealth(
        building,
        told.agent(),
        Instant.ofEpochMilli(record.timestamp()),
        told.spoolBytes(),
        told.spoolLimitBytes(),
        told.backlogBytes(),
        told.sources(),
        told.troubles());
  }

  public static boolean isDrill(ConsumerRecord<byte[], byte[]> record) {
    return record.headers().lastHeader(FrameTopic.DRILL_HEADER) != null;
  }

  /** Also for a reading, which takes the header from its frame. */
  public static boolean isReplay(ConsumerRecord<byte[], byte[]> record) {
    return record.headers().lastHeader(FrameTopic.REPLAY_HEADER) != null;
  }

  public static boolean isBacklog(ConsumerRecord<byte[], byte[]> record) {
    return record.headers().lastHeader(FrameTopic.BACKLOG_HEADER) != null;
  }
}
