package org.isowatch.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;

/**
 * An event as the live path tells it, or as the archive asks for it to be assessed again.
 *
 * @param frameOffset of the last frame that an assessment must wait for
 * @param whole true if the live path saw it from the quiet before to the quiet after, so that the
 *     archive need not be searched for more of it
 */
record EventNotice(Event event, long frameOffset, boolean whole) {
  private static final String WHOLE_HEADER = "whole";
  private static final String FRAME_OFFSET_HEADER = "frame-offset";

  EventNotice(Event event, long frameOffset) {
    this(event, frameOffset, false);
  }

  /** Empty for a record that carries an assessment, which is then not even parsed. */
  static Optional<EventNotice> in(ConsumerRecord<byte[], byte[]> record) {
    return offsetIn(record, FRAME_OFFSET_HEADER)
        .map(
            offset ->
                new EventNotice(
                    Topic.EVENTS.read(record),
                    offset,
                    Topic.header(record, WHOLE_HEADER).isPresent()));
  }

  static Optional<Long> offsetIn(ConsumerRecord<byte[], byte[]> record, String header) {
    return Topic.header(record, header)
        .filter(offset -> offset.matches("\\d{1,18}"))
        .map(Long::valueOf);
  }

  ProducerRecord<byte[], byte[]> toRecord() {
    ProducerRecord<byte[], byte[]> record = Topic.EVENTS.recordOf(event.building(), event);
    record.headers().add(FRAME_OFFSET_HEADER, Long.toString(frameOffset).getBytes(UTF_8));
    if (whole) {
      record.headers().add(WHOLE_HEADER, new byte[0]);
    }
    return record;
  }

  /** Hands over every notice that the topic holds, oldest first. */
  static void readAll(Cluster cluster, Consumer<EventNotice> reader) {
    cluster.readAll(Topic.EVENTS, record -> in(record).ifPresent(reader));
  }
}
