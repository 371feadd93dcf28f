package org.isowatch.app.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.core.assessment.Event;

/** The three kinds of message on the events topic, which their headers tell apart. */
public final class EventMessages {
  private static final String FRAME_OFFSET = "frame-offset";
  private static final String WHOLE = "whole";
  private static final String ANSWERS = "answers";
  private static final String IMPORTED = "imported";

  private EventMessages() {}

  public static ProducerRecord<byte[], byte[]> of(ReportedEvent reported) {
    ProducerRecord<byte[], byte[]> record =
        with(reported.event(), FRAME_OFFSET, Long.toString(reported.frameOffset()));
    if (reported.whole()) {
      record.headers().add(WHOLE, new byte[0]);
    }
    return record;
  }

  /** An assessment that was made with the frames up to an offset. */
  public static ProducerRecord<byte[], byte[]> ofAssessed(Event event, long frameOffset) {
    return with(event, ANSWERS, Long.toString(frameOffset));
  }

  /** An event that is long over, and raises no alert. */
  public static ProducerRecord<byte[], byte[]> ofImported(Event event) {
    return with(event, IMPORTED, "");
  }

  private static ProducerRecord<byte[], byte[]> with(Event event, String header, String value) {
    ProducerRecord<byte[], byte[]> record = Topic.EVENTS.recordOf(event.building(), event);
    record.headers().add(header, value.getBytes(UTF_8));
    return record;
  }

  /** Empty for a record that carries an assessment, which is then not even parsed. */
  public static Optional<ReportedEvent> reportedIn(ConsumerRecord<byte[], byte[]> record) {
    boolean whole = Topic.header(record, WHOLE).isPresent();
    return offsetIn(record, FRAME_OFFSET)
        .map(offset -> new ReportedEvent(Topic.EVENTS.read(record), offset, whole));
  }

  /** The last frame that an assessment took in; one that does not say counts as having all. */
  public static long answeredOffset(ConsumerRecord<byte[], byte[]> record) {
    return offsetIn(record, ANSWERS).orElse(Long.MAX_VALUE);
  }

  public static boolean isImported(ConsumerRecord<byte[], byte[]> record) {
    return Topic.header(record, IMPORTED).isPresent();
  }

  private static Optional<Long> offsetIn(ConsumerRecord<byte[], byte[]> record, String header) {
    return Topic.header(record, header)
        .filter(text -> text.matches("\\d{1,18}"))
        .map(Long::valueOf);
  }

  /** Hands over the events that were reported since a time, oldest first. */
  public static void readSince(Cluster cluster, Instant time, Consumer<ReportedEvent> reader) {
    cluster.readSince(Topic.EVENTS, time, record -> reportedIn(record).ifPresent(reader));
  }
}
