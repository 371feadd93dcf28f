package org.isowatch.app.service;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.storage.files.EventRecords;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The final path: when an event ends, reads it from the archive, keeps it and assesses it. */
final class AssessmentRole implements Role {
  private static final Logger LOG = LoggerFactory.getLogger(AssessmentRole.class);

  private final Publisher publisher;
  private final EventRecords records;
  private final Map<String, ArchivedBuilding> byId = new HashMap<>();

  AssessmentRole(Cluster cluster, List<ArchivedBuilding> buildings, EventRecords records) {
    this.publisher = new Publisher(cluster, Topic.EVENTS);
    this.records = records;
    buildings.forEach(building -> byId.put(building.file().building().id(), building));
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) throws IOException {
    Event event = Topic.EVENTS.read(record);
    ArchivedBuilding building = byId.get(event.building());
    if (building == null || event.end() == null || event.assessment() != null) {
      return;
    }
    try {
      building.awaitFrame(
          Topic.header(record, MonitoredBuilding.FRAME_OFFSET_HEADER)
              .map(Long::parseLong)
              .orElse(-1L));
    } catch (InterruptedException stopping) {
      throw new InterruptedIOException("stopped while waiting for the archive");
    }
    publisher.send(
        Topic.EVENTS.recordOf(
            event.building(), event.assessedAs(assess(event, event.end(), building))));
  }

  private Assessment assess(Event event, Instant end, ArchivedBuilding building)
      throws IOException {
    // A millisecond more, as the archive rounds times and the last sample belongs to the event.
    List<Trace> traces =
        building.archive().read(event.start().minus(BuildingMonitor.LEAD), end.plusMillis(1));
    if (traces.isEmpty()) {
      return Assessment.impossible(event, "The archive holds no samples of this event.");
    }
    try {
      Recording recording = new Recording(traces, true, event.simulated());
      BuildingFile inForce = records.buildingFileOf(event).orElse(building.file());
      records.keep(event, inForce, recording);
      return Assessor.assess(inForce.building(), recording, event.live());
    } catch (RuntimeException failure) {
      LOG.error("Event {} could not be assessed", event.id(), failure);
      return Assessment.impossible(
          event, "The event could not be assessed: " + failure.getMessage());
    }
  }

  @Override
  public void flush() {
    publisher.flush();
  }

  @Override
  public void close() {
    publisher.close();
  }
}
