package org.isowatch.app.kafka;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RebalanceInProgressException;
import org.apache.kafka.common.errors.RetriableException;
import org.jspecify.annotations.Nullable;

/**
 * The topics that one instance of a handler has, how far it has got in each, and their handover.
 */
final class Assignment implements ConsumerRebalanceListener {
  private final WorkerSpec spec;
  private final Cluster cluster;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Handler handler;

  /** For each topic, the offset after the last record taken. */
  private final Map<String, Long> next = new HashMap<>();

  private Map<String, Long> held = Map.of();
  private List<String> wanted = List.of();
  private int revocations;
  private boolean outsideGroup;
  private boolean ended;

  Assignment(
      WorkerSpec spec, Cluster cluster, KafkaConsumer<byte[], byte[]> consumer, Handler handler) {
    this.spec = spec;
    this.cluster = cluster;
    this.consumer = consumer;
    this.handler = handler;
    this.outsideGroup = spec.shared();
  }

  List<String> wanted() {
    return wanted;
  }

  /** While so, it has nothing to commit, and that must not pass for health. */
  boolean isOutsideGroup() {
    return outsideGroup;
  }

  /** Offsets that were taken before this last changed may be of topics that another now has. */
  int revocations() {
    return revocations;
  }

  /** Takes these topics or, for a shared group, asks the group for its share of them. */
  void follow(List<String> topics) {
    wanted = topics;
    if (spec.shared()) {
      consumer.subscribe(topics, this);
      return;
    }
    Set<TopicPartition> before = consumer.assignment();
    Set<TopicPartition> after =
        topics.stream().map(Assignment::partitionOf).collect(Collectors.toSet());
    onPartitionsRevoked(before.stream().filter(partition -> !after.contains(partition)).toList());
    consumer.assign(after);
    onPartitionsAssigned(after.stream().filter(partition -> !before.contains(partition)).toList());
  }

  @Override
  public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
    Map<String, FleetHandler.StartOffset> starts = new HashMap<>();
    if (!partitions.isEmpty()) {
      Map<TopicPartition, OffsetAndMetadata> committed = committed(Set.copyOf(partitions));
      consumer
          .endOffsets(partitions)
          .forEach(
              (partition, end) ->
                  starts.put(partition.topic(), start(partition, committed.get(partition), end)));
    }
    if (handler instanceof FleetHandler fleet) {
      fleet.assigned(starts);
    } else {
      Map<String, OffsetAndMetadata> found = new HashMap<>();
      starts.forEach(
          (topic, start) ->
              Optional.ofNullable(start.committed()).ifPresent(offset -> found.put(topic, offset)));
      handler.resume(found);
    }
    outsideGroup = false;
  }

  /** A broker that lost power may have kept a commit, and lost the last records before it. */
  private FleetHandler.StartOffset start(
      TopicPartition partition, @Nullable OffsetAndMetadata committed, long end) {
    if (committed == null) {
      consumer.seekToBeginning(List.of(partition));
      return new FleetHandler.StartOffset(null, end);
    }
    long offset = Math.min(committed.offset(), end);
    consumer.seek(partition, offset);
    next.put(partition.topic(), offset);
    return new FleetHandler.StartOffset(new OffsetAndMetadata(offset, committed.metadata()), end);
  }

  /** A topic that the shared group has never read goes on from where this folder left it. */
  private Map<TopicPartition, OffsetAndMetadata> committed(Set<TopicPartition> partitions) {
    Map<TopicPartition, OffsetAndMetadata> found = new HashMap<>(consumer.committed(partitions));
    found.values().removeIf(Objects::isNull);
    if (spec.shared() && found.size() < partitions.size()) {
      try (KafkaConsumer<byte[], byte[]> own = cluster.consumer(spec.ownGroup())) {
        own.committed(partitions).forEach(found::putIfAbsent);
      }
    }
    return found;
  }

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    if (ended || partitions.isEmpty()) {
      return;
    }
    try {
      commit();
    } catch (RebalanceInProgressException
        | CommitFailedException
        | RetriableException notCommitted) {
      // Whoever takes the topics reads a little more.
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    forget(partitions);
  }

  @Override
  public void onPartitionsLost(Collection<TopicPartition> partitions) {
    outsideGroup = true;
    forget(partitions);
  }

  private void forget(Collection<TopicPartition> partitions) {
    List<String> lost = partitions.stream().map(TopicPartition::topic).toList();
    lost.forEach(next::remove);
    revocations++;
    if (!ended && handler instanceof FleetHandler fleet) {
      fleet.revoked(lost);
    }
  }

  void accepted(ConsumerRecord<byte[], byte[]> record) {
    next.put(record.topic(), record.offset() + 1);
  }

  /** Pauses the topics that the handler holds, and lets the others go on. */
  void pauseHeld() {
    Map<String, Long> now = handler instanceof FleetHandler fleet ? fleet.held() : Map.of();
    if (now.equals(held)) {
      return;
    }
    consumer.resume(consumer.paused());
    now.forEach(
        (topic, offset) -> {
          consumer.pause(List.of(partitionOf(topic)));
          consumer.seek(partitionOf(topic), offset);
          next.put(topic, offset);
        });
    held = Map.copyOf(now);
  }

  /** A topic whose end is not yet known counts as one record behind. */
  long recordsBehind() {
    return consumer.assignment().stream()
        .mapToLong(partition -> consumer.currentLag(partition).orElse(1))
        .sum();
  }

  /** Where the handler would start again, once its work so far is safe. */
  Map<TopicPartition, OffsetAndMetadata> offsets() {
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    next.forEach(
        (topic, offset) -> offsets.put(partitionOf(topic), handler.checkpoint(topic, offset)));
    return offsets;
  }

  void commit() throws IOException {
    handler.flush();
    consumer.commitSync(offsets(), ConsumerLoop.CLOSE_TIMEOUT);
  }

  /** From now on the handler hears nothing, though the consumer still gives up its topics. */
  void end() {
    ended = true;
  }

  private static TopicPartition partitionOf(String topic) {
    return new TopicPartition(topic, 0);
  }
}
