package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The live path: frames in; readings, spectra and events out. */
final class MonitorRole implements Role {
  private static final Logger LOG = LoggerFactory.getLogger(MonitorRole.class);

  private final Cluster cluster;
  private final Publisher publisher;
  private final Calm calm;
  private final Map<String, MonitoredBuilding> byTopic = new HashMap<>();
  private final Map<String, Drill> drills = new HashMap<>();
  private final ExecutorService drillAssessor =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "isowatch-drills"));
  private final Instant started = Instant.now();
  private final Runnable followRoster;

  MonitorRole(Cluster cluster, Roster roster, Calm calm) {
    this.calm = calm;
    this.cluster = cluster;
    this.publisher =
        new Publisher(
            cluster, Topic.READINGS, Topic.SPECTRA, Topic.EVENTS, Topic.AGENTS, Topic.DRILLS);
    this.followRoster = roster.follower(files -> files.forEach(this::put));
  }

  private void put(BuildingFile file) {
    byTopic
        .computeIfAbsent(
            FrameTopic.of(file.building().id()),
            topic -> new MonitoredBuilding(file, publisher, calm))
        .describe(file);
  }

  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    committed.forEach((topic, offset) -> buildingOf(topic).resume(offset));
    EventNotice.readAll(
        cluster,
        notice ->
            Optional.ofNullable(byTopic.get(FrameTopic.of(notice.event().building())))
                .ifPresent(building -> building.recall(notice.event())));
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    MonitoredBuilding monitored = buildingOf(record.topic());
    if (Frames.isHealth(record)) {
      String id = monitored.described().id();
      publisher.send(Topic.AGENTS.recordOf(id, Frames.healthIn(record, id)));
    } else if (Frames.isDrill(record)) {
      drill(monitored.described(), record);
    } else if (!Frames.isBacklog(record)) {
      monitored.accept(record);
    }
  }

  /**
   * A drill from before a restart is not played again, and one that fails disturbs nothing real.
   */
  private void drill(Building building, ConsumerRecord<byte[], byte[]> record) {
    Instant received = Instant.ofEpochMilli(record.timestamp());
    if (received.isAfter(started)) {
      Frame frame = Frames.in(record);
      try {
        drills
            .computeIfAbsent(building.id(), id -> new Drill(building, publisher, drillAssessor))
            .accept(frame, received);
      } catch (RuntimeException failure) {
        LOG.error("The drill at {} failed", building.id(), failure);
        drills.remove(building.id());
      }
    }
  }

  @Override
  public void tick() {
    followRoster.run();
    byTopic.values().forEach(MonitoredBuilding::tick);
    drills.values().removeIf(Drill::endIfSilent);
  }

  @Override
  public void flush() {
    publisher.flush();
  }

  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    return buildingOf(topic).checkpoint(nextOffset);
  }

  private MonitoredBuilding buildingOf(String topic) {
    return requireNonNull(byTopic.get(topic));
  }

  @Override
  public void close() {
    drillAssessor.shutdownNow();
    publisher.close();
  }
}
