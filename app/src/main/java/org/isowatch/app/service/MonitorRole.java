package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.building.Building;
import org.isowatch.core.waveform.FrameTopic;

/** The live path: frames in; readings, spectra and events out. */
final class MonitorRole implements Role {
  private final Cluster cluster;
  private final Publisher publisher;
  private final Map<String, MonitoredBuilding> byTopic = new HashMap<>();

  MonitorRole(Cluster cluster, List<Building> buildings) {
    this.cluster = cluster;
    this.publisher =
        new Publisher(cluster, Topic.READINGS, Topic.SPECTRA, Topic.EVENTS, Topic.AGENTS);
    buildings.forEach(
        building ->
            byTopic.put(FrameTopic.of(building.id()), new MonitoredBuilding(building, publisher)));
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
    if (Frames.isHealth(record)) {
      String building = buildingOf(record.topic()).id();
      publisher.send(Topic.AGENTS.recordOf(building, Frames.healthIn(record, building)));
    } else if (!Frames.isBacklog(record)) {
      buildingOf(record.topic()).accept(record);
    }
  }

  @Override
  public void tick() {
    byTopic.values().forEach(MonitoredBuilding::tick);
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
    publisher.close();
  }
}
