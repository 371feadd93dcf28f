package org.isowatch.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.record.TimestampType;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Topic;
import org.jspecify.annotations.Nullable;

/** A record of a Kafka topic, in a form that can be kept as JSON. A frame's value is in Base64. */
record TopicMessage(
    String topic,
    long offset,
    long timestamp,
    @Nullable String key,
    Map<String, String> headers,
    String value) {

  static TopicMessage of(ConsumerRecord<byte[], byte[]> record) {
    Map<String, String> headers = new TreeMap<>();
    record
        .headers()
        .forEach(header -> headers.put(header.key(), new String(header.value(), UTF_8)));
    return new TopicMessage(
        record.topic(),
        record.offset(),
        record.timestamp(),
        record.key() == null ? null : new String(record.key(), UTF_8),
        headers,
        isFrame(record.topic(), headers)
            ? Base64.getEncoder().encodeToString(record.value())
            : new String(record.value(), UTF_8));
  }

  /** What a topic holds from an offset on. */
  static List<TopicMessage> readFrom(Cluster cluster, String topic, long offset) {
    List<TopicMessage> messages = new ArrayList<>();
    cluster.readFrom(
        new Topic<>(topic, Object.class, Duration.ZERO),
        offset,
        record -> messages.add(of(record)));
    return messages;
  }

  private static boolean isFrame(String topic, Map<String, String> headers) {
    return topic.startsWith("isowatch.frames.") && !headers.containsKey("health");
  }

  boolean holdsFrame() {
    return isFrame(topic, headers);
  }

  byte[] bytes() {
    return holdsFrame() ? Base64.getDecoder().decode(value) : value.getBytes(UTF_8);
  }

  ProducerRecord<byte[], byte[]> asProduced() {
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(topic, key == null ? null : key.getBytes(UTF_8), bytes());
    headers.forEach((name, text) -> record.headers().add(name, text.getBytes(UTF_8)));
    return record;
  }

  ConsumerRecord<byte[], byte[]> asConsumed() {
    ProducerRecord<byte[], byte[]> sent = asProduced();
    return new ConsumerRecord<>(
        topic,
        0,
        offset,
        timestamp,
        TimestampType.LOG_APPEND_TIME,
        ConsumerRecord.NULL_SIZE,
        ConsumerRecord.NULL_SIZE,
        sent.key(),
        sent.value(),
        sent.headers(),
        Optional.empty());
  }
}
