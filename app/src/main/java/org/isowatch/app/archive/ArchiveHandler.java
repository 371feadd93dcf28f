package org.isowatch.app.archive;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.kafka.Deadline;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.FleetHandler;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.PublishingHandler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.kafka.WorkerSpec;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.core.waveform.FrameTopic;

/**
 * Copies frames into the archive, and asks for late data to be assessed, whether it falls into an
 * event or may be one. It reads apart from the monitor, so a slow disk delays no alert. The frames
 * of a building whose archive cannot be written wait on their topic, and hold up no other.
 */
public final class ArchiveHandler extends PublishingHandler implements FleetHandler {
  private static final Duration PACE_PER_BUILDING = Duration.ofMillis(5);
  private static final Duration SLOWEST_PACE = Duration.ofSeconds(1);
  private static final Duration WRITE_EVERY = Duration.ofSeconds(10);

  /** A sync costs far more than a write, and until it is made the topic has the frames. */
  private static final Duration SYNC_SPACING = Duration.ofMillis(500);

  private static final Duration LONGEST_FINISH = Duration.ofSeconds(5);

  private final Snapshots snapshots;
  private final Archives archives;
  private final BooleanSupplier diskIsFull;
  private final Map<String, BuildingArchive> byTopic = new HashMap<>();

  /** For each topic, the offset before which all is on disk. */
  private final Map<String, Long> safe = new HashMap<>();

  private final WriteSchedule<String> writes = new WriteSchedule<>();
  private final WriteSchedule<String> syncs = new WriteSchedule<>();

  public static void addTo(ServiceContext context, Archives archives, BooleanSupplier diskIsFull) {
    context.addWorker(
        WorkerSpec.of("archive", context.folder().progressId(), context.buildings()::frameTopics),
        () -> new ArchiveHandler(context, archives, diskIsFull));
    context.health().addCheck(archives::problem);
    context.health().gauge("isowatch.archive.damaged.files", archives::damagedFiles);
  }

  private ArchiveHandler(ServiceContext context, Archives archives, BooleanSupplier diskIsFull) {
    super(context.cluster(), Topic.EVENTS, LateShaking.TOPIC);
    this.snapshots = context.snapshots();
    this.archives = archives;
    this.diskIsFull = diskIsFull;
  }

  @Override
  public void assigned(Map<String, StartOffset> topics) {
    boolean starting = byTopic.isEmpty();
    topics.forEach(
        (topic, start) -> {
          long offset = start.committed() == null ? 0 : start.committed().offset();
          BuildingArchive building = archives.ofTopic(topic);
          building.reach(offset);
          building.release();
          byTopic.put(topic, building);
          safe.put(topic, offset);
          writes.add(topic);
          syncs.add(topic);
        });
    topics.keySet().stream()
        .filter(topic -> requireNonNull(topics.get(topic)).end() > 0)
        .map(topic -> starting ? Instant.EPOCH : timeOfFirstFrame(topic))
        .min(Comparator.naturalOrder())
        .ifPresent(since -> snapshots.eventsReportedSince(since).forEach(this::remember));
  }

  /** None of the building's events is older. The epoch, if that frame has expired. */
  private Instant timeOfFirstFrame(String topic) {
    AtomicLong millis = new AtomicLong();
    cluster.readBetween(topic, 0, 1, record -> millis.set(record.timestamp()));
    return Instant.ofEpochMilli(millis.get());
  }

  private void remember(ReportedEvent reported) {
    BuildingArchive building = byTopic.get(FrameTopic.of(reported.event().building()));
    if (building != null && reported.event().end() != null) {
      building.lateData().remember(reported);
    }
  }

  @Override
  public void revoked(Collection<String> topics) {
    for (String topic : topics) {
      sync(topic);
      requireNonNull(byTopic.remove(topic)).release();
      writes.remove(topic);
      syncs.remove(topic);
    }
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    BuildingArchive building = requireNonNull(byTopic.get(record.topic()));
    if (building.isHeld()) {
      return;
    }
    try {
      if (diskIsFull.getAsBoolean()) {
        building.hold(null);
      } else {
        building.accept(record);
      }
    } catch (IOException failure) {
      building.hold(failure);
    }
  }

  @Override
  public Map<String, Long> held() {
    return byTopic.entrySet().stream()
        .filter(entry -> entry.getValue().isHeld())
        .collect(Collectors.toMap(Map.Entry::getKey, entry -> entry.getValue().reached()));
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
    writes.due(WRITE_EVERY).forEach(this::write);
    syncs.due(WRITE_EVERY.plus(SYNC_SPACING.multipliedBy(byTopic.size()))).forEach(this::sync);
  }

  @Override
  public void finish() {
    byTopic.keySet().forEach(this::write);
    // What is not synced in time is written again after the restart, and read once.
    Deadline last = new Deadline().extend(LONGEST_FINISH);
    byTopic.keySet().stream().takeWhile(topic -> !last.isPast()).forEach(this::sync);
  }

  @Override
  protected void beforeFlush() {
    byTopic.forEach(
        (topic, building) -> {
          building
              .lateData()
              .takeDue()
              .forEach(reported -> publisher.send(EventMessages.of(reported)));
          building
              .takeLateShaking()
              .forEach(spell -> publisher.send(LateShaking.TOPIC, spell.building(), spell));
        });
  }

  /** Hands the samples to the system. A building that is held is synced, which may release it. */
  private void write(String topic) {
    BuildingArchive building = requireNonNull(byTopic.get(topic));
    try {
      if (building.isHeld()) {
        sync(topic);
      } else {
        building.archive().write();
      }
    } catch (IOException failure) {
      rewind(topic, building, failure);
    }
  }

  private void sync(String topic) {
    BuildingArchive building = requireNonNull(byTopic.get(topic));
    try {
      building.archive().flush();
      safe.put(topic, building.reached());
      if (!diskIsFull.getAsBoolean()) {
        building.release();
      }
    } catch (IOException failure) {
      rewind(topic, building, failure);
    }
  }

  /** After a sync has failed, the system may drop what it held, and let the next one succeed. */
  private void rewind(String topic, BuildingArchive building, IOException failure) {
    building.reach(safe.getOrDefault(topic, 0L));
    building.hold(failure);
  }

  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    return new OffsetAndMetadata(safe.getOrDefault(topic, 0L));
  }
}
