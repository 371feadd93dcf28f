package org.isowatch.app.assessment;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.common.KafkaException;
import org.isowatch.analytics.revision.ArchivedShaking;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.archive.SampleReader;
import org.isowatch.app.scenario.ModelledAssessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.storage.files.EventRecords;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One look at one ended event: gathers its samples, assesses them, and keeps them for good. */
final class EventAssessment {
  private static final Logger LOG = LoggerFactory.getLogger(EventAssessment.class);

  private final Event reported;
  private final boolean seenWhole;
  private final SampleReader samples;
  private final EventRecords records;
  private @Nullable Gathered gathered;

  private record Gathered(BuildingFile inForce, ArchivedShaking.Whole whole) {}

  EventAssessment(ReportedEvent reported, SampleReader samples, EventRecords records) {
    this.reported = reported.event();
    this.seenWhole = reported.whole();
    this.samples = samples;
    this.records = records;
  }

  /** An event that cannot be assessed gets the verdict unknown, with the reason. */
  Event assess() {
    Verdict previous = kept(records::assessmentOf).map(Assessment::verdict).orElse(null);
    try {
      Gathered found = gather();
      Event event = found.whole.event();
      return event.assessedAs(
          ModelledAssessor.assessReported(
              found.inForce.building(), found.whole.recording(), event.live()),
          previous);
    } catch (KafkaException notThisEventsFault) {
      throw notThisEventsFault;
    } catch (RuntimeException failure) {
      LOG.error("Event {} could not be assessed", reported.id(), failure);
      return reported.assessedAs(
          Assessment.impossible(reported, String.valueOf(failure.getMessage())), previous);
    }
  }

  /** False if the record could not be written. An event without samples has none. */
  boolean keepRecord() {
    try {
      Gathered found = gather();
      records.keep(reported.id(), found.inForce, found.whole.recording());
    } catch (IOException failure) {
      LOG.error(
          "The record of {} could not be kept, and will be tried again: {}",
          reported.id(),
          failure.toString());
      return false;
    } catch (KafkaException notThisEventsFault) {
      throw notThisEventsFault;
    } catch (RuntimeException failure) {
      LOG.debug("Event {} has no record to keep", reported.id(), failure);
    }
    return true;
  }

  private Gathered gather() {
    if (gathered == null) {
      BuildingFile inForce =
          records.buildingFileOf(reported.id()).orElse(samples.building().file());
      List<Trace> kept = kept(records::waveformsOf).map(Recording::traces).orElse(List.of());
      ArchivedShaking shaking =
          new ArchivedShaking(samples::between, inForce.building(), reported.simulated(), kept);
      gathered =
          new Gathered(
              inForce, seenWhole ? shaking.asReported(reported) : shaking.wholeOf(reported));
    }
    return gathered;
  }

  /** A damaged file of the event's record is written anew from the archive. */
  private <T> Optional<T> kept(Function<String, Optional<T>> reader) {
    try {
      return reader.apply(reported.id());
    } catch (InputException damaged) {
      LOG.error(
          "The record of {} is damaged, and is made again: {}",
          reported.id(),
          damaged.getMessage());
      return Optional.empty();
    }
  }
}
