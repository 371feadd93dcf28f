package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;

/** Reads all of a building's topic on a thread of its own, to record what an agent sent. */
final class TopicRecorder implements AutoCloseable {
  /** A frame, and when the broker took it. */
  record Arrival(Frame frame, boolean backlog, Instant time) {}

  final List<AgentHealth> health = new CopyOnWriteArrayList<>();
  private final CompletableFuture<Void> reading;
  private volatile boolean open = true;

  TopicRecorder(String broker, String building, Consumer<Arrival> arrivals) {
    reading =
        CompletableFuture.runAsync(
            () -> read(broker, building, arrivals), work -> new Thread(work).start());
  }

  private void read(String broker, String building, Consumer<Arrival> arrivals) {
    Map<String, Object> settings =
        Map.of(
            ConsumerConfig.BOOTSTRAP_SERVERS_CONFIG,
            broker,
            ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
            "earliest");
    try (KafkaConsumer<byte[], byte[]> consumer =
        new KafkaConsumer<>(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer())) {
      consumer.assign(List.of(new TopicPartition(FrameTopic.of(building), 0)));
      while (open) {
        for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofMillis(200))) {
          if (record.headers().lastHeader(FrameTopic.HEALTH_HEADER) != null) {
            health.add(Json.read(new String(record.value(), UTF_8), AgentHealth.class));
          } else {
            arrivals.accept(
                new Arrival(
                    FrameRecords.in(record),
                    record.headers().lastHeader(FrameTopic.BACKLOG_HEADER) != null,
                    Instant.ofEpochMilli(record.timestamp())));
          }
        }
      }
    }
  }

  AgentHealth latestHealth() {
    return health.get(health.size() - 1);
  }

  @Override
  public void close() {
    open = false;
    reading.join();
  }
}
