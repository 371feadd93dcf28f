package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.Recording;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.files.SdsArchive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The final path: when an event ends or gains data, reads it from the archive and assesses it. */
final class AssessmentRole implements Role {
  private static final Logger LOG = LoggerFactory.getLogger(AssessmentRole.class);

  private final Publisher publisher;
  private final EventRecords records;
  private final LateEvents lateEvents;
  private final Archives archives;

  AssessmentRole(Cluster cluster, Archives archives, EventRecords records) {
    this.publisher = new Publisher(cluster, Topic.EVENTS);
    this.records = records;
    this.lateEvents = new LateEvents(cluster);
    this.archives = archives;
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) throws IOException {
    if (LateShaking.TOPIC.holds(record)) {
      search(LateShaking.TOPIC.read(record));
      return;
    }
    EventNotice notice =
        EventNotice.in(record).filter(each -> each.event().end() != null).orElse(null);
    ArchivedBuilding building =
        notice == null ? null : archives.of(notice.event().building()).orElse(null);
    // Remembered before the archive is read, so that no frame can slip between the two.
    if (notice == null || building == null || !building.lateData().remember(notice)) {
      return;
    }
    building.awaitFrame(notice.frameOffset());
    Event assessed = assess(notice.event(), building.archive(), building.file());
    publisher.send(Topic.EVENTS.recordOf(assessed.building(), assessed));
    // The verdict is kept only once it has been told, or a crash could swallow its change.
    publisher.flush();
    keep(
        assessed,
        () -> records.keepAssessment(assessed.id(), requireNonNull(assessed.assessment())));
  }

  /** What it finds goes onto the events topic, and so comes back here to be assessed. */
  private void search(LateShaking spell) throws IOException {
    ArchivedBuilding building = archives.of(spell.building()).orElse(null);
    if (building != null) {
      building.awaitFrame(spell.frameOffset());
      lateEvents
          .in(spell, building)
          .forEach(event -> publisher.send(new EventNotice(event, spell.frameOffset()).toRecord()));
      publisher.flush();
    }
  }

  private interface Writing {
    void run() throws IOException;
  }

  /**
   * A folder that cannot be written must hold back no verdict; the archive still has the samples.
   */
  private static void keep(Event event, Writing writing) {
    try {
      writing.run();
    } catch (IOException failure) {
      LOG.error("The record of event {} could not be kept", event.id(), failure);
    }
  }

  private Event assess(Event told, SdsArchive archive, BuildingFile current) throws IOException {
    Verdict previous = null;
    try {
      previous = records.assessmentOf(told.id()).map(Assessment::verdict).orElse(null);
      BuildingFile inForce = records.buildingFileOf(told.id()).orElse(current);
      ArchivedShaking.Whole whole =
          new ArchivedShaking(
                  archive,
                  inForce.building(),
                  told.simulated(),
                  records.waveformsOf(told.id()).map(Recording::traces).orElse(List.of()))
              .wholeOf(told);
      Event event = whole.event();
      keep(event, () -> records.keep(event.id(), inForce, whole.recording()));
      return event.assessedAs(
          Assessor.assessReported(inForce.building(), whole.recording(), event.live()), previous);
    } catch (RuntimeException failure) {
      LOG.error("Event {} could not be assessed", told.id(), failure);
      return told.assessedAs(
          Assessment.impossible(told, String.valueOf(failure.getMessage())), previous);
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
