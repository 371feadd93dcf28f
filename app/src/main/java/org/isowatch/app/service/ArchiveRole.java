package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Role;
import org.isowatch.core.waveform.FrameTopic;

/**
 * Copies frames into the archive. It reads apart from the monitor, so a slow disk delays no alert.
 */
final class ArchiveRole implements Role {
  private final Map<String, ArchivedBuilding> byTopic = new HashMap<>();

  ArchiveRole(List<ArchivedBuilding> buildings) {
    buildings.forEach(
        building -> byTopic.put(FrameTopic.of(building.file().building().id()), building));
  }

  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    committed.forEach((topic, offset) -> requireNonNull(byTopic.get(topic)).reach(offset.offset()));
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) throws IOException {
    requireNonNull(byTopic.get(record.topic())).accept(record);
  }

  @Override
  public void flush() throws IOException {
    for (ArchivedBuilding building : byTopic.values()) {
      building.archive().flush();
    }
  }
}
