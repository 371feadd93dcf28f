package org.isowatch.ingest.agent;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RetriableException;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.MiniSeed3;

/**
 * Sends one building's frames in order. While the broker is down it keeps them in memory and, when
 * that is full, makes the caller wait: no frame is given up.
 */
public final class FramePublisher implements AutoCloseable {
  private static final Duration TIMEOUT = Duration.ofSeconds(3);

  private final String broker;
  private final String topic;
  private final Consumer<String> notes;
  private final KafkaProducer<byte[], byte[]> producer;
  private final AtomicReference<Exception> refusal = new AtomicReference<>();
  private CompletableFuture<Boolean> lastDelivery = CompletableFuture.completedFuture(true);
  private final List<String> marks = new ArrayList<>();
  private boolean waiting;

  private FramePublisher(
      String broker, String topic, Consumer<String> notes, KafkaProducer<byte[], byte[]> producer) {
    this.broker = broker;
    this.topic = topic;
    this.notes = notes;
    this.producer = producer;
  }

  /**
   * Makes a publisher without waiting for the broker.
   *
   * @param notes hears when the publisher starts and stops waiting
   */
  public static FramePublisher to(String broker, String buildingId, Consumer<String> notes) {
    return to(broker, ClientProperties.NONE, buildingId, notes);
  }

  /** The same for a broker that needs TLS, a login or other properties. */
  public static FramePublisher to(
      String broker, ClientProperties properties, String buildingId, Consumer<String> notes) {
    Map<String, Object> settings = new HashMap<>();
    settings.put(ProducerConfig.RETRY_BACKOFF_MAX_MS_CONFIG, 300);
    properties.applyTo(settings);
    settings.put(ProducerConfig.BUFFER_MEMORY_CONFIG, 8 << 20);
    settings.put(ProducerConfig.DELIVERY_TIMEOUT_MS_CONFIG, Integer.MAX_VALUE);
    settings.put(ProducerConfig.MAX_BLOCK_MS_CONFIG, TIMEOUT.toMillis());
    try {
      return new FramePublisher(
          broker, FrameTopic.of(buildingId), notes, KafkaLink.newProducer(broker, settings));
    } catch (KafkaException unusable) {
      String reason = ClientProperties.reasonFor(unusable);
      if (properties != ClientProperties.NONE && !reason.contains("bootstrap")) {
        throw new InputException(
            "the Kafka client properties cannot be used: " + reason + ".", unusable);
      }
      throw new InputException(
          "cannot use the broker address '%s'. Give it as HOST:PORT, with a host that resolves."
              .formatted(broker),
          unusable);
    }
  }

  /** Returns once the broker is up and has the building's topic, however long that takes. */
  public void awaitBroker() {
    while (true) {
      try {
        producer.partitionsFor(topic);
        stopWaiting();
        return;
      } catch (RetriableException notYet) {
        startWaiting();
      } catch (KafkaException refused) {
        throw new InputException(
            "the broker at " + broker + " refused: " + ClientProperties.reasonFor(refused) + ".",
            refused);
      }
    }
  }

  public void send(Frame frame) {
    deliver(recordOf(frame));
  }

  /**
   * Sends a frame that fills an earlier gap: it is archived and assessed, but not monitored live.
   */
  public void sendBacklog(Frame frame) {
    ProducerRecord<byte[], byte[]> record = recordOf(frame);
    record.headers().add(FrameTopic.BACKLOG_HEADER, new byte[0]);
    deliver(record);
  }

  private ProducerRecord<byte[], byte[]> recordOf(Frame frame) {
    ProducerRecord<byte[], byte[]> record =
        new ProducerRecord<>(topic, 0, null, MiniSeed3.encode(frame.traces(), frame.simulated()));
    marks.forEach(mark -> record.headers().add(mark, new byte[0]));
    return record;
  }

  /** Gives every later frame one of the headers of {@link FrameTopic}. */
  public void markAs(String header) {
    marks.add(header);
  }

  private void deliver(ProducerRecord<byte[], byte[]> record) {
    while (!offer(record)) {
      startWaiting();
    }
    stopWaiting();
    failIfRefused();
  }

  /**
   * False when the producer timed out before it took the record, so that it may be offered again.
   */
  @SuppressWarnings("FutureReturnValueIgnored") // The callback reports the outcome.
  private boolean offer(ProducerRecord<byte[], byte[]> record) {
    CompletableFuture<Boolean> delivery = new CompletableFuture<>();
    Thread caller = Thread.currentThread();
    producer.send(
        record,
        (metadata, failure) -> {
          boolean notTaken =
              failure instanceof RetriableException && Thread.currentThread().equals(caller);
          if (failure != null && !notTaken) {
            refusal.compareAndSet(null, failure);
          }
          delivery.complete(!notTaken);
        });
    boolean taken = delivery.getNow(true);
    if (taken) {
      lastDelivery = delivery;
    }
    return taken;
  }

  /** Returns once the broker has acknowledged every frame. */
  public void flush() throws InterruptedException {
    while (!lastDelivery.isDone()) {
      try {
        lastDelivery.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
      } catch (TimeoutException | ExecutionException notYet) {
        startWaiting();
      }
    }
    stopWaiting();
    failIfRefused();
  }

  private void failIfRefused() {
    Exception failure = refusal.get();
    if (failure != null) {
      throw new InputException(
          "the broker at " + broker + " refused a frame for " + topic + ": " + failure.getMessage(),
          failure);
    }
  }

  private void startWaiting() {
    if (!waiting) {
      notes.accept(
          "Waiting for the broker at %s to take %s. Is 'isowatch serve' running with this building?"
              .formatted(broker, topic));
    }
    waiting = true;
  }

  private void stopWaiting() {
    if (waiting) {
      notes.accept("The broker at " + broker + " is taking frames.");
    }
    waiting = false;
  }

  @Override
  public void close() {
    producer.close(TIMEOUT);
  }
}
