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

/** The topics that one instance of a role has, how far it has got in each, and their handover. */
final class Assignment implements ConsumerRebalanceListener {
  private final Post post;
  private final Cluster cluster;
  private final KafkaConsumer<byte[], byte[]> consumer;
  private final Role role;

  /** For each topic, the offset after the last record taken. */
  private final Map<String, Long> next = new HashMap<>();

  private Map<String, Long> held = Map.of();
  private List<String> wanted = List.of();
  private int losses;
  private boolean outsideGroup;
  private boolean over;

  Assignment(Post post, Cluster cluster, KafkaConsumer<byte[], byte[]> consumer, Role role) {
    this.post = post;
    this.cluster = cluster;
    this.consumer = consumer;
    this.role = role;
    this.outsideGroup = post.shared();
  }

  List<String> wanted() {
    return wanted;
  }

  /** While so, it has nothing to commit, and that must not pass for health. */
  boolean isOutsideGroup() {
    return outsideGroup;
  }

  /** Offsets that were taken before this last changed may be of topics that another now has. */
  int losses() {
    return losses;
  }

  /** Takes these topics or, for a shared post, asks the group for its share of them. */
  void follow(List<String> topics) {
    wanted = topics;
    if (post.shared()) {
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
    Map<String, FleetRole.Start> starts = new HashMap<>();
    if (!partitions.isEmpty()) {
      Map<TopicPartition, OffsetAndMetadata> committed = committed(Set.copyOf(partitions));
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
    outsideGroup = false;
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

  @Override
  public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
    if (over || partitions.isEmpty()) {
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
    losses++;
    if (!over && role instanceof FleetRole fleet) {
      fleet.lose(lost);
    }
  }

  void took(ConsumerRecord<byte[], byte[]> record) {
    next.put(record.topic(), record.offset() + 1);
  }

  /** Pauses the topics that the role holds, and lets the others go on. */
  void holdBack() {
    Map<String, Long> now = role instanceof FleetRole fleet ? fleet.held() : Map.of();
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

  /** Where the role would start again, once its work so far is safe. */
  Map<TopicPartition, OffsetAndMetadata> offsets() {
    Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
    next.forEach(
        (topic, offset) -> offsets.put(partitionOf(topic), role.checkpoint(topic, offset)));
    return offsets;
  }

  void commit() throws IOException {
    role.flush();
    consumer.commitSync(offsets(), Shift.LAST_WORDS);
  }

  /** From now on the role hears nothing, though the consumer still gives up its topics. */
  void end() {
    over = true;
  }

  private static TopicPartition partitionOf(String topic) {
    return new TopicPartition(topic, 0);
  }
}
