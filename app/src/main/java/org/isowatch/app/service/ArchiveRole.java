package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.waveform.FrameTopic;

/**
 * Copies frames into the archive, and asks for late data to be assessed, whether it falls into an
 * event or may be one. It reads apart from the monitor, so a slow disk delays no alert.
 */
final class ArchiveRole implements Role {

  private final Cluster cluster;
  private final Publisher publisher;
  private final Map<String, ArchivedBuilding> byTopic = new HashMap<>();

  ArchiveRole(Cluster cluster, List<ArchivedBuilding> buildings) {
    this.cluster = cluster;
    this.publisher = new Publisher(cluster, Topic.EVENTS, LateShaking.TOPIC);
    buildings.forEach(
        building -> byTopic.put(FrameTopic.of(building.file().building().id()), building));
  }

  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    EventNotice.readAll(cluster, this::remember);
    committed.forEach((topic, offset) -> requireNonNull(byTopic.get(topic)).reach(offset.offset()));
  }

  private void remember(EventNotice notice) {
    ArchivedBuilding building = byTopic.get(FrameTopic.of(notice.event().building()));
    if (building != null && notice.event().end() != null) {
      building.lateData().remember(notice);
    }
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) throws IOException {
    requireNonNull(byTopic.get(record.topic())).accept(record);
  }

  @Override
  public void flush() throws IOException {
    for (ArchivedBuilding building : byTopic.values()) {
      building.archive().flush();
      building.lateData().takeDue().forEach(notice -> publisher.send(notice.toRecord()));
      building
          .takeLateShaking()
          .forEach(spell -> publisher.send(LateShaking.TOPIC.recordOf(spell.building(), spell)));
    }
    publisher.flush();
  }

  @Override
  public void close() {
    publisher.close();
  }
}
