package org.isowatch.app.kafka;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/** One instance of a handler at work, from its start until it stops, fails or must start again. */
final class ConsumerLoop {
  static final Duration POLL = Duration.ofMillis(200);
  static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(5);

  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(10);
  private static final Duration BUSY_POLL = Duration.ofMillis(20);
  private static final Duration LAG_INTERVAL = Duration.ofSeconds(1);

  private final WorkerSpec spec;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Handler handler;
  private final WorkerMetrics workerMetrics;
  private final Assignment assignment;

  private final Deadline nextCheckpoint = new Deadline().extend(CHECKPOINT_INTERVAL);
  private final Deadline nextLag = new Deadline().extend(LAG_INTERVAL);
  private long nextPoll = System.nanoTime();
  private boolean busy;
  private @Nullable Checkpoint pending;

  /** Offsets to commit once the work before them is safe. */
  private record Checkpoint(
      CompletableFuture<Void> flushed,
      Map<TopicPartition, OffsetAndMetadata> offsets,
      int revocations) {}

  ConsumerLoop(
      WorkerSpec spec,
      Cluster cluster,
      KafkaConsumer<byte[], byte[]> consumer,
      Handler handler,
      WorkerMetrics workerMetrics) {
    this.spec = spec;
    this.consumer = consumer;
    this.handler = handler;
    this.workerMetrics = workerMetrics;
    this.assignment = new Assignment(spec, cluster, consumer, handler);
  }

  void begin() {
    assignment.follow(spec.topics().get());
    workerMetrics.committed();
  }

  /** False if the handler is to start again. */
  boolean canContinue() {
    List<String> wanted = spec.topics().get();
    if (!wanted.equals(assignment.wanted()) && handler instanceof FleetHandler) {
      assignment.follow(wanted);
    }
    return wanted.equals(assignment.wanted()) && !handler.wantsRestart();
  }

  /** Feeds the handler what has come. Returns whether it has made a checkpoint. */
  boolean runOnce() throws IOException {
    feed(poll());
    // Also before the tick, or a hold that the tick lifts would go unseen, and its records be lost.
    assignment.pauseHeld();
    handler.tick();
    assignment.pauseHeld();
    if (nextLag.renewIfPast(LAG_INTERVAL)) {
      workerMetrics.behind(assignment.recordsBehind());
    }
    busy = handler.hasWork() && assignment.recordsBehind() == 0 && handler.work();
    return checkpoint();
  }

  private ConsumerRecords<byte[], byte[]> poll() {
    if (assignment.wanted().isEmpty()) {
      LockSupport.parkNanos(POLL.toNanos());
      workerMetrics.committed();
      return ConsumerRecords.empty();
    }
    LockSupport.parkNanos(nextPoll - System.nanoTime());
    nextPoll = System.nanoTime() + handler.pace().toNanos();
    return consumer.poll(busy ? BUSY_POLL : POLL);
  }

  private void feed(ConsumerRecords<byte[], byte[]> records) throws IOException {
    long now = System.currentTimeMillis();
    long oldest = now;
    int taken = 0;
    for (ConsumerRecord<byte[], byte[]> record : records) {
      try {
        handler.accept(record);
        taken++;
      } catch (InputException bad) {
        workerMetrics.setAside(record, bad);
      }
      assignment.accepted(record);
      oldest = Math.min(oldest, record.timestamp());
    }
    workerMetrics.accepted(taken);
    workerMetrics.polled(now - oldest);
    // The consumer fetches ahead, so at its pace a record waits for up to two turns.
    if (now - oldest > 3 * handler.pace().toMillis()) {
      nextPoll = System.nanoTime();
    }
  }

  private boolean checkpoint() throws IOException {
    if (pending == null && nextCheckpoint.isPast()) {
      pending =
          new Checkpoint(
              handler.flushInBackground(), assignment.offsets(), assignment.revocations());
    }
    if (pending == null || !pending.flushed.isDone()) {
      return false;
    }
    pending.flushed.join();
    if (pending.revocations == assignment.revocations()) {
      // Not waited for: a commit that is lost only means reading a little more after a crash.
      consumer.commitAsync(
          pending.offsets,
          (offsets, failure) -> {
            if (failure == null && !assignment.isOutsideGroup()) {
              workerMetrics.committed();
            }
          });
    }
    pending = null;
    nextCheckpoint.extend(CHECKPOINT_INTERVAL);
    return true;
  }

  void finish() throws IOException {
    handler.finish();
    assignment.commit();
  }

  void end() {
    assignment.end();
  }
}
