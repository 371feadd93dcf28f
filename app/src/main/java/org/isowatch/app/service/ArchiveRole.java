package org.isowatch.app.service;

import java.io.IOException;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;

/**
 * Copies frames into the archive, and asks for late data to be assessed, whether it falls into an
 * event or may be one. It reads apart from the monitor, so a slow disk delays no alert.
 */
final class ArchiveRole implements Role {

  private final Cluster cluster;
  private final Publisher publisher;
  private final Archives archives;

  ArchiveRole(Cluster cluster, Archives archives) {
    this.cluster = cluster;
    this.publisher = new Publisher(cluster, Topic.EVENTS, LateShaking.TOPIC);
    this.archives = archives;
  }

  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    EventNotice.readAll(cluster, this::remember);
    committed.forEach((topic, offset) -> archives.ofTopic(topic).reach(offset.offset()));
  }

  private void remember(EventNotice notice) {
    ArchivedBuilding building = archives.of(notice.event().building()).orElse(null);
    if (building != null && notice.event().end() != null) {
      building.lateData().remember(notice);
    }
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) throws IOException {
    archives.ofTopic(record.topic()).accept(record);
  }

  @Override
  public void flush() throws IOException {
    for (ArchivedBuilding building : archives.all()) {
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
