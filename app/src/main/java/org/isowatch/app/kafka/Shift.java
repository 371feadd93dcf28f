package org.isowatch.app.kafka;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/** One instance of a role at work, from its start until it stops, fails or must start again. */
final class Shift implements ConsumerRebalanceListener {
  static final Duration POLL = Duration.ofMillis(200);
  static final Duration LAST_WORDS = Duration.ofSeconds(5);

  private static final Duration CHECKPOINT_INTERVAL = Duration.ofSeconds(10);

  private static final Duration BUSY_POLL = Duration.ofMillis(20);
  private static final Duration LAG_INTERVAL = Duration.ofSeconds(1);

  private final Post post;
  private final Cluster cluster;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Role role;
  private final Tally tally;

  /** For each topic, the offset after the last record taken. */
  private final Map<String, Long> next = new HashMap<>();

  private Map<String, Long> held = Map.of();
  private List<String> topics = List.of();
  private long lastCheckpoint = System.nanoTime();
  private long lastLag = System.nanoTime();
  private long nextTurn = System.nanoTime();
  private boolean busy;
  private boolean over;

  /** While so, it has nothing to commit, and that must not pass for health. */
  private boolean outsideGroup;

  private @Nullable Checkpoint pending;

  /** Offsets to commit once the work before them is safe. */
  private record Checkpoint(
      CompletableFuture<Void> flushed, Map<TopicPartition, OffsetAndMetadata> offsets) {}

  Shift(
      Post post, Cluster cluster, KafkaConsumer<byte[], byte[]> consumer, Role role, Tally tally) {
    this.post = post;
    this.cluster = cluster;
    this.consumer = consumer;
    this.role = role;
    this.tally = tally;
    this.outsideGroup = post.shared();
  }

  void begin() throws IOException {
    follow(post.topics().get());
    tally.committed();
  }

  /** False if the role is to start again. */
  boolean mayGoOn() throws IOException {
    List<String> wanted = post.topics().get();
    if (!wanted.equals(topics) && role instanceof FleetRole) {
      follow(wanted);
    }
    return wanted.equals(topics) && !role.wantsRestart();
  }

  private void follow(List<String> wanted) throws IOException {
    topics = wanted;
    if (post.shared()) {
      consumer.subscribe(wanted, this);
      return;
    }
    Set<TopicPartition> before = consumer.assignment();
    Set<TopicPartition> after = partitionsOf(wanted);
    giveUp(before.stream().filter(partition -> !after.contains(partition)).toList());
    consumer.assign(after);
    takeUp(
        after.stream()
            .filter(partition -> !before.contains(partition))
            .collect(Collectors.toSet()));
  }

  private void takeUp(Set<TopicPartition> partitions) {
    Map<String, FleetRole.Start> starts = new HashMap<>();
    if (!partitions.isEmpty()) {
      Map<TopicPartition, OffsetAndMetadata> committed = committed(partitions);
      consumer
          .endOffsets(partitions)
          .forEach(
              (partition, end) ->
                  starts.put(partition.topic(), start(partition, committed.get(partition), end)));
    }
    if (role instanceof FleetRole fleet) {
      fleet.gain(starts);
    } else {
      Map<String, OffsetAndMetadata> found = new HashMap<>();
      starts.forEach(
          (topic, start) ->
              Optional.ofNullable(start.committed()).ifPresent(offset -> found.put(topic, offset)));
      role.resume(found);
    }
  }

  /** A broker that lost power may have kept a commit, and lost the last records before it. */
  private FleetRole.Start start(
      TopicPartition partition, @Nullable OffsetAndMetadata committed, long end) {
    if (committed == null) {
      consumer.seekToBeginning(List.of(partition));
      return new FleetRole.Start(null, end);
    }
    long offset = Math.min(committed.offset(), end);
    consumer.seek(partition, offset);
    next.put(partition.topic(), offset);
    return new FleetRole.Start(new OffsetAndMetadata(offset, committed.metadata()), end);
  }

  /** A topic that the shared group has never read goes on from where this folder left it. */
  private Map<TopicPartition, OffsetAndMetadata> committed(Set<TopicPartition> partitions) {
    Map<TopicPartition, OffsetAndMetadata> found = new HashMap<>(consumer.committed(partitions));
    found.values().removeIf(Objects::isNull);
    if (post.shared() && found.size() < partitions.size()) {
      try (KafkaConsumer<byte[], byte[]> own = cluster.consumer(post.ownGroup())) {
        own.committed(partitions).forEach(found::putIfAbsent);
      }
    }
    return found;
  }

  private void giveUp(Collection<TopicPartition> partitions) throws IOException {
    if (!partitions.isEmpty()) {
      try {
        consumer.commitSync(checkpoint(), LAST_WORDS);
      } catch (RebalanceInProgressException
          | CommitFailedException
          | RetriableException notCommitted) {
        // Whoever takes the topics reads a little more.
      }
      forget(partitions);
    }
  }

  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    takeUp(Set.copyOf(partitions));
    outsideGroup = false;
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    try {
      giveUp(over ? List.of() : partitions);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public void onPartitionsLost(Collection<TopicPartition> partitions) {
    outsideGroup = true;
    forget(partitions);
  }

  private void forget(Collection<TopicPartition> partitions) {
    List<String> lost = partitions.stream().map(TopicPartition::topic).toList();
    lost.forEach(next::remove);
    pending = null;
    if (!over && role instanceof FleetRole fleet) {
      fleet.lose(lost);
    }
  }

  /** Feeds the role what has come. Returns whether it has made a checkpoint. */
  boolean turn() throws IOException {
    feed(poll());
    holdBack();
    role.tick();
    holdBack();
    if (System.nanoTime() - lastLag >= LAG_INTERVAL.toNanos()) {
      tally.behind(recordsBehind());
      lastLag = System.nanoTime();
    }
    busy = role.hasWork() && recordsBehind() == 0 && role.work();
    if (pending == null && System.nanoTime() - lastCheckpoint >= CHECKPOINT_INTERVAL.toNanos()) {
      pending = new Checkpoint(role.flushInBackground(), offsets());
    }
    if (pending == null || !pending.flushed.isDone()) {
      return false;
    }
    pending.flushed.join();
    // Not waited for: a commit that is lost only means reading a little more after a crash.
    consumer.commitAsync(
        pending.offsets,
        (offsets, failure) -> {
          if (failure == null && !outsideGroup) {
            tally.committed();
          }
        });
    pending = null;
    lastCheckpoint = System.nanoTime();
    return true;
  }

  private ConsumerRecords<byte[], byte[]> poll() {
    if (topics.isEmpty()) {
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
      next.put(record.topic(), record.offset() + 1);
      oldest = Math.min(oldest, record.timestamp());
    }
    tally.took(taken);
    tally.turned(now - oldest);
    if (now - oldest > 3 * role.pace().toMillis()) {
      nextTurn = System.nanoTime();
    }
  }

  private void holdBack() {
    Map<String, Long> wanted = role instanceof FleetRole fleet ? fleet.held() : Map.of();
    if (wanted.equals(held)) {
      return;
    }
    consumer.resume(consumer.paused());
    wanted.forEach(
        (topic, offset) -> {
          TopicPartition partition = new TopicPartition(topic, 0);
          consumer.pause(List.of(partition));
          consumer.seek(partition, offset);
          next.put(topic, offset);
        });
    held = Map.copyOf(wanted);
  }

  /** A topic whose end is not yet known counts as one record behind. */
  private long recordsBehind() {
    return consumer.assignment().stream()
        .mapToLong(partition -> consumer.currentLag(partition).orElse(1))
        .sum();
  }

  private Map<TopicPartition, OffsetAndMetadata> checkpoint() throws IOException {
    role.flush();
    return offsets();
  }

  private Map<TopicPartition, OffsetAndMetadata> offsets() {
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    next.forEach(
        (topic, offset) ->
            offsets.put(new TopicPartition(topic, 0), role.checkpoint(topic, offset)));
    return offsets;
  }

  void commit() throws IOException {
    role.finish();
    consumer.commitSync(checkpoint(), LAST_WORDS);
  }

  /** From now on the role hears nothing, though the consumer still gives up its topics. */
  void end() {
    over = true;
  }

  private static Set<TopicPartition> partitionsOf(Collection<String> topics) {
    return topics.stream().map(topic -> new TopicPartition(topic, 0)).collect(Collectors.toSet());
  }
}
