package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.FleetRole;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.waveform.FrameTopic;
import org.jspecify.annotations.Nullable;

/**
 * Copies frames into the archive, and asks for late data to be assessed, whether it falls into an
 * event or may be one. It reads apart from the monitor, so a slow disk delays no alert. The frames
 * of a building whose archive cannot be written wait on their topic, and hold up no other.
 */
final class ArchiveRole implements FleetRole {
  private static final Duration PACE_PER_BUILDING = Duration.ofMillis(5);
  private static final Duration SLOWEST_PACE = Duration.ofSeconds(1);
  private static final Duration WRITE_EVERY = Duration.ofSeconds(10);

  /** A sync costs far more than a write, and until it is made the topic has the frames. */
  private static final Duration SYNC_SPACING = Duration.ofMillis(500);

  private static final Duration LONGEST_FINISH = Duration.ofSeconds(5);

  private final Cluster cluster;
  private final Publisher publisher;
  private final Archives archives;

  private final BooleanSupplier diskIsFull;
  private final Map<String, ArchivedBuilding> byTopic = new HashMap<>();

  /** For each topic, the offset before which all is on disk. */
  private final Map<String, Long> safe = new HashMap<>();

  private final Map<String, Long> held = new HashMap<>();
  private final Rota<String> writes = new Rota<>();
  private final Rota<String> syncs = new Rota<>();

  ArchiveRole(Cluster cluster, Archives archives, BooleanSupplier diskIsFull) {

    this.cluster = cluster;
    this.publisher = new Publisher(cluster, Topic.EVENTS, LateShaking.TOPIC);
    this.archives = archives;
    this.diskIsFull = diskIsFull;
  }

  @Override
  public void gain(Map<String, Start> topics) {
    topics.forEach(
        (topic, start) -> {
          long offset = start.committed() == null ? 0 : start.committed().offset();
          ArchivedBuilding building = archives.ofTopic(topic);
          building.reach(offset);
          building.release();
          byTopic.put(topic, building);
          safe.put(topic, offset);
          writes.add(topic);
          syncs.add(topic);
        });
    if (topics.values().stream().anyMatch(start -> start.end() > 0)) {
      EventNotice.readAll(cluster, this::remember);
    }
  }

  private void remember(EventNotice notice) {
    ArchivedBuilding building = byTopic.get(FrameTopic.of(notice.event().building()));
    if (building != null && notice.event().end() != null) {
      building.lateData().remember(notice);
    }
  }

  @Override
  public void lose(Collection<String> topics) {
    for (String topic : topics) {
      write(topic, true);
      requireNonNull(byTopic.remove(topic)).release();
      writes.remove(topic);
      syncs.remove(topic);
      held.remove(topic);
    }
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    String topic = record.topic();
    if (held.containsKey(topic)) {
      return;
    }
    ArchivedBuilding building = requireNonNull(byTopic.get(topic));
    if (diskIsFull.getAsBoolean()) {
      hold(topic, null);
      return;
    }
    try {
      building.accept(record);
    } catch (IOException failure) {
      hold(topic, failure);
    }
  }

  private void hold(String topic, @Nullable IOException failure) {
    ArchivedBuilding building = requireNonNull(byTopic.get(topic));
    building.hold(failure);
    held.put(topic, building.reached());
  }

  @Override
  public Map<String, Long> held() {
    return held;
  }

  @Override
  public Duration pace() {
    return Collections.min(List.of(SLOWEST_PACE, PACE_PER_BUILDING.multipliedBy(byTopic.size())));
  }

  @Override
  public Priority priority() {
    return Priority.BACKGROUND;
  }

  @Override
  public void tick() {
    writes.due(WRITE_EVERY).forEach(topic -> write(topic, held.containsKey(topic)));
    syncs
        .due(WRITE_EVERY.plus(SYNC_SPACING.multipliedBy(byTopic.size())))
        .forEach(topic -> write(topic, true));
  }

  @Override
  public void finish() {
    byTopic.keySet().forEach(topic -> write(topic, false));
    // What is not synced in time is written again after the restart, and read once.
    long last = System.nanoTime() + LONGEST_FINISH.toNanos();
    byTopic.keySet().stream()
        .takeWhile(topic -> System.nanoTime() - last < 0)
        .forEach(topic -> write(topic, true));
  }

  @Override
  public void flush() {
    byTopic.forEach(
        (topic, building) -> {
          building.lateData().takeDue().forEach(notice -> publisher.send(notice.toRecord()));
          building
              .takeLateShaking()
              .forEach(
                  spell -> publisher.send(LateShaking.TOPIC.recordOf(spell.building(), spell)));
        });
    publisher.flush();
  }

  private void write(String topic, boolean sync) {
    ArchivedBuilding building = requireNonNull(byTopic.get(topic));
    try {
      if (!sync) {
        building.archive().write();
        return;
      }
      building.archive().flush();
      safe.put(topic, building.reached());
      if (!diskIsFull.getAsBoolean()) {
        building.release();
        held.remove(topic);
      }
    } catch (IOException failure) {
      // After a sync has failed, the system may drop what it held, and let the next one succeed.
      building.reach(safe.getOrDefault(topic, 0L));
      hold(topic, failure);
    }
  }

  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    return new OffsetAndMetadata(safe.getOrDefault(topic, 0L));
  }

  @Override
  public void close() {
    publisher.close();
  }
}
