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

/** One instance of a role at work, from its start until it stops, fails or must start again. */
final class Shift {
  static final Duration POLL = Duration.ofMillis(200);
  static final Duration LAST_WORDS = Duration.ofSeconds(5);

  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(10);
  private static final Duration BUSY_POLL = Duration.ofMillis(20);
  private static final Duration LAG_INTERVAL = Duration.ofSeconds(1);

  private final Post post;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Role role;
  private final Tally tally;
  private final Assignment assignment;

  private long lastCheckpoint = System.nanoTime();
  private long lastLag = System.nanoTime();
  private long nextTurn = System.nanoTime();
  private boolean busy;
  private @Nullable Checkpoint pending;

  /** Offsets to commit once the work before them is safe. */
  private record Checkpoint(
      CompletableFuture<Void> flushed,
      Map<TopicPartition, OffsetAndMetadata> offsets,
      int losses) {}

  Shift(
      Post post, Cluster cluster, KafkaConsumer<byte[], byte[]> consumer, Role role, Tally tally) {
    this.post = post;
    this.consumer = consumer;
    this.role = role;
    this.tally = tally;
    this.assignment = new Assignment(post, cluster, consumer, role);
  }

  void begin() {
    assignment.follow(post.topics().get());
    tally.committed();
  }

  /** False if the role is to start again. */
  boolean mayGoOn() {
    List<String> wanted = post.topics().get();
    if (!wanted.equals(assignment.wanted()) && role instanceof FleetRole) {
      assignment.follow(wanted);
    }
    return wanted.equals(assignment.wanted()) && !role.wantsRestart();
  }

  /** Feeds the role what has come. Returns whether it has made a checkpoint. */
  boolean turn() throws IOException {
    feed(poll());
    // Also before the tick, or a hold that the tick lifts would go unseen, and its records be lost.
    assignment.holdBack();
    role.tick();
    assignment.holdBack();
    if (System.nanoTime() - lastLag >= LAG_INTERVAL.toNanos()) {
      tally.behind(assignment.recordsBehind());
      lastLag = System.nanoTime();
    }
    busy = role.hasWork() && assignment.recordsBehind() == 0 && role.work();
    return checkpoint();
  }

  private ConsumerRecords<byte[], byte[]> poll() {
    if (assignment.wanted().isEmpty()) {
      LockSupport.parkNanos(POLL.toNanos());
      tally.committed();
      return ConsumerRecords.empty();
    }
    LockSupport.parkNanos(nextTurn - System.nanoTime());
    nextTurn = System.nanoTime() + role.pace().toNanos();
    return consumer.poll(busy ? BUSY_POLL : POLL);
  }

  private void feed(ConsumerRecords<byte[], byte[]> records) throws IOException {
    long now = System.currentTimeMillis();
    long oldest = now;
    int taken = 0;
    for (ConsumerRecord<byte[], byte[]> record : records) {
      try {
        role.accept(record);
        taken++;
      } catch (InputException bad) {
        tally.setAside(record, bad);
      }
      assignment.took(record);
      oldest = Math.min(oldest, record.timestamp());
    }
    tally.took(taken);
    tally.turned(now - oldest);
    // The consumer fetches ahead, so at its pace a record waits for up to two turns.
    if (now - oldest > 3 * role.pace().toMillis()) {
      nextTurn = System.nanoTime();
    }
  }

  private boolean checkpoint() throws IOException {
    if (pending == null && System.nanoTime() - lastCheckpoint >= CHECKPOINT_INTERVAL.toNanos()) {
      pending = new Checkpoint(role.flushInBackground(), assignment.offsets(), assignment.losses());
    }
    if (pending == null || !pending.flushed.isDone()) {
      return false;
    }
    pending.flushed.join();
    if (pending.losses == assignment.losses()) {
      // Not waited for: a commit that is lost only means reading a little more after a crash.
      consumer.commitAsync(
          pending.offsets,
          (offsets, failure) -> {
            if (failure == null && !assignment.isOutsideGroup()) {
              tally.committed();
            }
          });
    }
    pending = null;
    lastCheckpoint = System.nanoTime();
    return true;
  }

  void finish() throws IOException {
    role.finish();
    assignment.commit();
  }

  void end() {
    assignment.end();
  }
}
