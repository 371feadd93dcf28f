package org.isowatch.app.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.isowatch.core.input.InputException;
import org.isowatch.ingest.agent.ClientProperties;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Kafka cluster, embedded or not, and clients set up for low latency.
 *
 * @param address HOST:PORT
 */
public record Cluster(String address, ClientProperties properties) {
  static final Duration TIMEOUT = Duration.ofSeconds(30);

  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);

  /** A machine that loses power closes no socket, so only silence tells that it is gone. */
  private static final int SILENT_BROKER_MILLIS = 5000;

  /** The shortest that brokers allow by default. */
  private static final int SILENT_MEMBER_MILLIS = 6000;

  private static final int STUCK_MEMBER_MILLIS = 60_000;

  /** One topic that is far behind must not keep the others waiting for long. */
  private static final int BYTES_PER_POLL = 256 << 10;

  /** A cluster that needs no TLS and no login. */
  public Cluster(String address) {
    this(address, ClientProperties.NONE);
  }

  /** Makes whichever topics are missing, each with the one partition that keeps it in order. */
  public void createTopics(List<String> buildingIds) throws InterruptedException {
    createTopics(buildingIds, List.of());
  }

  /** The same, with further topics that only the caller's handlers use. */
  public void createTopics(List<String> buildingIds, List<Topic<?>> further)
      throws InterruptedException {
    TopicSetup.create(this, buildingIds, further);
  }

  /** A consumer to be assigned its partitions; the group, if any, only keeps its offsets. */
  KafkaConsumer<byte[], byte[]> consumer(@Nullable String group) {
    return consumer(group, Map.of());
  }

  /** A consumer that shares its topics with the group's other members. */
  KafkaConsumer<byte[], byte[]> member(String group) {
    return consumer(
        group,
        Map.of(
            ConsumerConfig.GROUP_PROTOCOL_CONFIG,
            "classic",
            ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG,
            CooperativeStickyAssignor.class.getName()));
  }

  private KafkaConsumer<byte[], byte[]> consumer(@Nullable String group, Map<String, Object> more) {
    Map<String, Object> settings = settings();
    settings.putIfAbsent(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, SILENT_MEMBER_MILLIS);
    settings.putIfAbsent(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 500);
    settings.putIfAbsent(ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG, BYTES_PER_POLL);
    settings.putIfAbsent(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 5000);
    settings.putIfAbsent(ConsumerConfig.RECEIVE_BUFFER_CONFIG, -1);
    settings.putIfAbsent(ConsumerConfig.MAX_POLL_INTERVAL_MS_CONFIG, STUCK_MEMBER_MILLIS);
    settings.putAll(more);
    settings.remove(ConsumerConfig.GROUP_ID_CONFIG);
    if (group != null) {
      settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
    }
    settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    return new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  /** Hands over all that a topic holds now. A record that the reader refuses is skipped. */
  public void readAll(Topic<?> topic, Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    readFrom(topic, 0, reader);
  }

  /** The same from an offset onwards; returns the offset to go on from. */
  public long readFrom(
      Topic<?> topic, long offset, Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    return read(
        topic.name(), (consumer, partition, end) -> offset, Long.MAX_VALUE, skippingBad(reader));
  }

  /** Hands over the records from a time on the broker's clock. */
  public void readSince(
      Topic<?> topic, Instant time, Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    read(
        topic.name(),
        (consumer, partition, end) -> {
          OffsetAndTimestamp first =
              consumer.offsetsForTimes(Map.of(partition, time.toEpochMilli())).get(partition);
          return first == null ? end : first.offset();
        },
        Long.MAX_VALUE,
        skippingBad(reader));
  }

  /** Hands over what a topic still holds from one offset up to, and without, another. */
  public void readBetween(
      String topic, long from, long to, Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    read(topic, (consumer, partition, end) -> from, to, skippingBad(reader));
  }

  /** Hands over the last so many records that a topic holds now, oldest first. */
  public void readTail(String topic, long count, Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    read(topic, (consumer, partition, end) -> end - count, Long.MAX_VALUE, reader);
  }

  private static Consumer<ConsumerRecord<byte[], byte[]>> skippingBad(
      Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    return record -> {
      try {
        reader.accept(record);
      } catch (InputException bad) {
        LOG.warn("Skipped {} at offset {}: {}", record.topic(), record.offset(), bad.getMessage());
      }
    };
  }

  private interface Start {
    long of(KafkaConsumer<byte[], byte[]> consumer, TopicPartition partition, long end);
  }

  private long read(
      String topic, Start start, long limit, Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    TopicPartition partition = new TopicPartition(topic, 0);
    List<TopicPartition> only = List.of(partition);
    // Closing waits for a fetch that is under way, so none may linger at the broker.
    try (KafkaConsumer<byte[], byte[]> consumer =
        consumer(
            null,
            Map.of(
                ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG,
                10,
                ConsumerConfig.MAX_PARTITION_FETCH_BYTES_CONFIG,
                4 << 20))) {
      consumer.assign(only);
      long end = requireNonNull(consumer.endOffsets(only).get(partition));
      consumer.seek(
          partition,
          Math.max(
              requireNonNull(consumer.beginningOffsets(only).get(partition)),
              start.of(consumer, partition, end)));
      while (consumer.position(partition) < Math.min(end, limit)) {
        long before = consumer.position(partition);
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(TIMEOUT)) {
          if (record.offset() < limit) {
            reader.accept(record);
          }
        }
        if (consumer.position(partition) == before) {
          throw new TimeoutException("the broker stopped answering while " + topic + " was read");
        }
      }
      return consumer.position(partition);
    }
  }

  Map<String, Object> settings() {
    Map<String, Object> settings = new HashMap<>();
    settings.put(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) TIMEOUT.toMillis());
    settings.put(CommonClientConfigs.REQUEST_TIMEOUT_MS_CONFIG, SILENT_BROKER_MILLIS);
    settings.put(CommonClientConfigs.SOCKET_CONNECTION_SETUP_TIMEOUT_MS_CONFIG, 2000);
    settings.put(CommonClientConfigs.RETRY_BACKOFF_MAX_MS_CONFIG, 300);
    settings.put(CommonClientConfigs.RECONNECT_BACKOFF_MAX_MS_CONFIG, 300);
    settings.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
    settings.put(CommonClientConfigs.METRIC_REPORTER_CLASSES_CONFIG, "");
    properties.applyTo(settings);
    settings.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, address);
    return settings;
  }
}
