package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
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
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.files.SdsArchive;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The final path: when an event ends or gains data, reads it from the archive and assesses it. */
final class AssessmentRole implements Role {
  private static final Logger LOG = LoggerFactory.getLogger(AssessmentRole.class);

  /** The archive rounds times, and the last sample belongs to the event. */
  private static final Duration ROUNDING = Duration.ofMillis(1);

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
    EventNotice notice =
        EventNotice.in(record).filter(each -> each.event().end() != null).orElse(null);
    ArchivedBuilding building = notice == null ? null : byId.get(notice.event().building());
    // Remembered before the archive is read, so that no frame can slip between the two.
    if (notice == null || building == null || !building.lateData().remember(notice)) {
      return;
    }
    try {
      building.awaitFrame(notice.frameOffset());
    } catch (InterruptedException stopping) {
      throw new InterruptedIOException("stopped while waiting for the archive");
    }
    Event assessed = assess(notice.event(), building.archive(), building.file());
    publisher.send(Topic.EVENTS.recordOf(assessed.building(), assessed));
    // The verdict is kept only once it has been told, or a crash could swallow its change.
    publisher.flush();
    keep(
        assessed,
        () -> records.keepAssessment(assessed.id(), requireNonNull(assessed.assessment())));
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
      Instant latest =
          Collections.max(List.of(told.asOf(), told.start().plus(BuildingMonitor.LONGEST_EVENT)));
      List<Trace> traces =
          archive.read(told.start().minus(BuildingMonitor.LEAD), latest.plus(ROUNDING));
      Event event = toItsTrueEnd(told, inForce.building(), upTo(latest, traces, told));
      Recording recording = upTo(event.asOf(), traces, event);
      keep(event, () -> records.keep(event.id(), inForce, recording));
      return event.assessedAs(
          Assessor.assessReported(inForce.building(), recording, event.live()), previous);
    } catch (RuntimeException failure) {
      LOG.error("Event {} could not be assessed", told.id(), failure);
      return told.assessedAs(
          Assessment.impossible(told, String.valueOf(failure.getMessage())), previous);
    }
  }

  /** The live path ends an event when its data stops; the archive may since have got the rest. */
  private static Event toItsTrueEnd(Event event, Building building, Recording all) {
    return Assessor.endOfShaking(building, all, event.asOf().plusSeconds(2))
        .filter(end -> end.isAfter(event.asOf().plusSeconds(1)))
        .map(event::endingAt)
        .orElse(event);
  }

  private static Recording upTo(Instant last, List<Trace> archived, Event event) {
    long end = Nanos.of(last.plus(ROUNDING));
    List<Trace> traces =
        archived.stream().flatMap(trace -> trace.between(Long.MIN_VALUE, end).stream()).toList();
    if (traces.isEmpty()) {
      throw new InputException("the archive holds no samples of it.");
    }
    return new Recording(traces, true, event.simulated());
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
