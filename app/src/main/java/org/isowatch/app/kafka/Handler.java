package org.isowatch.app.kafka;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;

/** One job that a {@link Worker} feeds from topics, at least once and in order. */
public interface Handler extends AutoCloseable {

  /** Hears where each topic was left the last time; called before any record. */
  default void resume(Map<String, OffsetAndMetadata> committed) {}

  /**
   * Takes a record. An {@link InputException} sets that record aside. Anything else ends this
   * instance of the handler, and a new one starts from the last checkpoint.
   */
  void accept(ConsumerRecord<byte[], byte[]> record) throws IOException;

  /** Called several times a second, whether or not records come. */
  default void tick() {}

  /**
   * The least time from one turn to the next, while it keeps up. Each fetch costs the broker a look
   * at every topic, so a handler with many does better to take more records at a time.
   */
  default Duration pace() {
    return Duration.ZERO;
  }

  /** Of its thread. A handler that no alert waits for should take a low one. */
  default Priority priority() {
    return Priority.ALERTS;
  }

  /** Whether it has set work aside for when its topics have been read to their ends. */
  default boolean hasWork() {
    return false;
  }

  /** Gets on with that work; true to be called again soon. */
  default boolean work() {
    return false;
  }

  /** True to have a new instance start from this one's checkpoint. */
  default boolean wantsRestart() {
    return false;
  }

  /** Makes all work so far safe. */
  void flush() throws IOException;

  /**
   * The same without waiting for the broker, for a handler that alerts pass through. The
   * checkpoints that are asked for next are committed once this is done.
   */
  default CompletableFuture<Void> flushInBackground() throws IOException {
    flush();
    return CompletableFuture.completedFuture(null);
  }

  /** Called before the last {@link #flush}, to leave as little as may be to do again. */
  default void finish() {}

  /** Where to start again on a topic, given the offset after the last record taken. */
  default OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    return new OffsetAndMetadata(nextOffset);
  }

  @Override
  default void close() {}
}
