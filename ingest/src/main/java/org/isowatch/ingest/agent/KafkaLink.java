package org.isowatch.ingest.agent;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.isowatch.core.waveform.FrameTopic;

/** A link to a building's topic through Kafka's producer. */
record KafkaLink(String topic, KafkaProducer<byte[], byte[]> producer) implements BrokerLink {
  private static final int CONNECT_MILLIS = 5000;

  /** Returns once the broker has said that it has the topic. */
  static BrokerLink connect(String brokers, ClientProperties properties, String topic)
      throws IOException {
    KafkaProducer<byte[], byte[]> producer;
    try {
      producer = newProducer(brokers, settings(properties));
    } catch (KafkaException unusable) {
      throw new IOException(ClientProperties.reasonFor(unusable), unusable);
    }
    try {
      producer.partitionsFor(topic);
      return new KafkaLink(topic, producer);
    } catch (KafkaException failure) {
      producer.close(Duration.ZERO);
      throw new IOException(
          failure instanceof TimeoutException
              ? "it does not answer, or has no topic " + topic
              : ClientProperties.reasonFor(failure),
          failure);
    }
  }

  /** Adds to the settings what every producer of frames needs. */
  static KafkaProducer<byte[], byte[]> newProducer(String brokers, Map<String, Object> settings) {
    settings.put(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, brokers);
    settings.put(ProducerConfig.ENABLE_METRICS_PUSH_CONFIG, false);
    settings.put(ProducerConfig.LINGER_MS_CONFIG, 0);
    return new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer());
  }

  private static Map<String, Object> settings(ClientProperties properties) {
    Map<String, Object> settings = new HashMap<>();
    properties.applyTo(settings);
    settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, CONNECT_MILLIS);
    settings.put(ProducerConfig.BUFFER_MEMORY_CONFIG, 4 << 20);
    // Small batches keep acknowledgements coming on a thin link. gzip needs no native library.
    settings.put(ProducerConfig.BATCH_SIZE_CONFIG, 8 << 10);
    settings.put(ProducerConfig.COMPRESSION_TYPE_CONFIG, "gzip");
    settings.put(ProducerConfig.COMPRESSION_GZIP_LEVEL_CONFIG, 1);
    // The producer's own retries would deliver a frame as fresh long after it had ceased to be.
    settings.put(ProducerConfig.ENABLE_IDEMPOTENCE_CONFIG, false);
    settings.put(ProducerConfig.RETRIES_CONFIG, 0);
    settings.put(ProducerConfig.ACKS_CONFIG, "all");
    return settings;
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The callback reports the outcome.
  public CompletableFuture<?> send(BrokerMessage.Kind kind, byte[] value) {
    ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(topic, 0, null, value);
    if (kind == BrokerMessage.Kind.HEALTH) {
      record.headers().add(FrameTopic.HEALTH_HEADER, new byte[0]);
    } else if (kind == BrokerMessage.Kind.BACKLOG) {
      record.headers().add(FrameTopic.BACKLOG_HEADER, new byte[0]);
    }
    CompletableFuture<Boolean> taken = new CompletableFuture<>();
    producer.send(
        record,
        (metadata, failure) -> {
          if (failure == null) {
            taken.complete(true);
          } else {
            taken.completeExceptionally(failure);
          }
        });
    return taken;
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
  }
}
