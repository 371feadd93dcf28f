package org.isowatch.app.kafka;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.FrameTopic;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A Kafka cluster, embedded or not, and clients set up for low latency.
 *
 * @param address HOST:PORT
 */
public record Cluster(String address) {
  private static final Logger LOG = LoggerFactory.getLogger(Cluster.class);
  private static final Duration FRAME_RETENTION = Duration.ofDays(2);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Makes whichever topics are missing, each with the one partition that keeps it in order. */
  public void createTopics(List<String> buildingIds) throws InterruptedException {
    createTopics(buildingIds, List.of());
  }

  /** The same, with further topics that only the caller's roles use. */
  public void createTopics(List<String> buildingIds, List<Topic<?>> further)
      throws InterruptedException {
    List<NewTopic> topics = new ArrayList<>();
    Stream.concat(Topic.ALL.stream(), further.stream())
        .forEach(topic -> topics.add(newTopic(topic.name(), topic.retention())));
    buildingIds.forEach(id -> topics.add(newTopic(FrameTopic.of(id), FRAME_RETENTION)));
    Map<String, Object> settings = settings();
    settings.put(CommonClientConfigs.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
    try (Admin admin = Admin.create(settings)) {
      for (KafkaFuture<Void> creation : admin.createTopics(topics).values().values()) {
        await(creation);
      }
    } catch (KafkaException unusable) {
      throw unreachable(unusable);
    }
  }

  private void await(KafkaFuture<Void> creation) throws InterruptedException {
    try {
      creation.get();
    } catch (ExecutionException failure) {
      if (!(failure.getCause() instanceof TopicExistsException)) {
        throw unreachable(failure);
      }
    }
  }

  private InputException unreachable(Exception failure) {
    Throwable cause = Objects.requireNonNullElse(failure.getCause(), failure);
    return new InputException(
        "cannot set up topics on the broker at "
            + address
            + ": "
            + cause.getMessage()
            + ". Check --kafka.",
        failure);
  }

  /** Stamped by the broker, so that a station's wrong clock cannot make old data look fresh. */
  private static NewTopic newTopic(String name, Duration retention) {
    return new NewTopic(name, Optional.of(1), Optional.empty())
        .configs(
            Map.of(
                TopicConfig.RETENTION_MS_CONFIG,
                Long.toString(retention.toMillis()),
                TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG,
                "LogAppendTime",
                TopicConfig.MAX_MESSAGE_BYTES_CONFIG,
                Integer.toString(Publisher.LARGEST_MESSAGE)));
  }

  /** A consumer to be assigned its partitions; the group, if any, only keeps its offsets. */
  KafkaConsumer<byte[], byte[]> consumer(@Nullable String group) {
    Map<String, Object> settings = settings();
    if (group != null) {
      settings.put(ConsumerConfig.GROUP_ID_CONFIG, group);
    }
    settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.put(ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG, false);
    settings.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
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
        topic.name(),
        end -> offset,
        record -> {
          try {
            reader.accept(record);
          } catch (InputException bad) {
            LOG.warn(
                "Skipped {} at offset {}: {}", record.topic(), record.offset(), bad.getMessage());
          }
        });
  }

  /** Hands over the last so many records that a topic holds now, oldest first. */
  public void readTail(String topic, long count, Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    read(topic, end -> end - count, reader);
  }

  private long read(
      String topic,
      LongUnaryOperator startGivenEnd,
      Consumer<ConsumerRecord<byte[], byte[]>> reader) {
    TopicPartition partition = new TopicPartition(topic, 0);
    List<TopicPartition> only = List.of(partition);
    try (KafkaConsumer<byte[], byte[]> consumer = consumer(null)) {
      consumer.assign(only);
      long end = requireNonNull(consumer.endOffsets(only).get(partition));
      consumer.seek(
          partition,
          Math.max(
              requireNonNull(consumer.beginningOffsets(only).get(partition)),
              startGivenEnd.applyAsLong(end)));
      while (consumer.position(partition) < end) {
        ConsumerRecords<byte[], byte[]> records = consumer.poll(PATIENCE);
        if (records.isEmpty() && consumer.position(partition) < end) {
          throw new KafkaException("the broker stopped answering while " + topic + " was read");
        }
        records.forEach(reader);
      }
      return consumer.position(partition);
    }
  }

  Map<String, Object> settings() {
    Map<String, Object> settings = new HashMap<>();
    settings.put(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, address);
    settings.put(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, false);
    return settings;
  }
}
