package org.isowatch.app.kafka;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Sends a handler's messages at once and in order. */
public final class Publisher implements AutoCloseable {
  static final int LARGEST_MESSAGE = 8 << 20;

  private final KafkaProducer<byte[], byte[]> producer;
  private final AtomicReference<Exception> failure = new AtomicReference<>();

  /** Looks the topics up now, so that the first alert does not wait for that. */
  public Publisher(Cluster cluster, Topic<?>... topics) {
    Map<String, Object> settings = cluster.settings();
    // Just long enough for the readings of one turn to share a request.
    settings.put(ProducerConfig.LINGER_MS_CONFIG, 3);
    settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 128 << 10);
    settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, LARGEST_MESSAGE);
    settings.put(ProducerConfig.METADATA_MAX_IDLE_CONFIG, Duration.ofDays(3650).toMillis());
    this.producer =
        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
    try {
      Stream.of(topics).forEach(topic -> producer.partitionsFor(topic.name()));
    } catch (KafkaException unreachable) {
      producer.close(Duration.ZERO);
      throw unreachable;
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The callback reports the outcome.
  public void send(ProducerRecord<byte[], byte[]> record) {
    producer.send(record, (metadata, problem) -> failure.compareAndSet(null, problem));
  }

  public <T> void send(Topic<T> topic, String key, T message) {
    send(topic.recordOf(key, message));
  }

  /** Sends one message on a connection of its own, which leaves no failure behind for the next. */
  public static <T> void sendOnce(Cluster cluster, Topic<T> topic, String key, T message) {
    try (Publisher publisher = new Publisher(cluster, topic)) {
      publisher.send(topic, key, message);
      publisher.flush();
    }
  }

  /** Returns once the broker has everything sent so far, or throws if anything was lost. */
  public void flush() {
    producer.flush();
    Exception problem = failure.get();
    if (problem != null) {
      throw new KafkaException("a message was not delivered", problem);
    }
  }

  /** The same on a thread of its own. */
  public CompletableFuture<Void> flushInBackground() {
    return CompletableFuture.runAsync(
        this::flush, task -> new Thread(task, "isowatch-flush").start());
  }

  @Override
  public void close() {
    producer.close(Duration.ofSeconds(5));
  }
}
