package org.isowatch.analytics.response;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import org.isowatch.analytics.assessment.AssessedRecord;
import org.isowatch.analytics.assessment.FinalPath;
import org.isowatch.analytics.timing.RecordTiming;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.jetbrains.annotations.ApiStatus;

/** Runs the two paths on a whole record. */
public final class Assessor {
  private Assessor() {}

  /**
   * Runs both paths.
   *
   * @param recording in the units that the building file gives its sensors
   */
  public static Assessment assess(Building building, Recording recording) {
    return assess(building, recording, share -> {});
  }

  /** Runs both paths, and tells what share of the work is done, from 0 to 1. */
  public static Assessment assess(Building building, Recording recording, DoubleConsumer progress) {
    return assessWithGround(building, recording, progress).assessment();
  }

  /** The same, with the ground motion that the final path found. */
  @ApiStatus.Internal
  public static AssessedRecord assessWithGround(
      Building building, Recording recording, DoubleConsumer progress) {
    RecordTiming times = RecordTiming.of(recording);
    FinalPath path = new FinalPath(building, times);
    // The two paths share nothing that changes, so they run side by side.
    CompletableFuture<LiveSummary> live =
        CompletableFuture.supplyAsync(
            () ->
                LiveSummary.of(
                    eventEnds(building, times.recording()), building.isolation().size()));
    return new AssessedRecord(path.run(live::join, progress), path.recordedGround());
  }

  /** Runs the final path on an event that the live path has already reported. */
  public static Assessment assessReported(
      Building building, Recording recording, LiveSummary live) {
    return new FinalPath(building, RecordTiming.of(recording)).run(() -> live, share -> {});
  }

  /**
   * When the shaking that had begun by a time ends, by a record that may run on past it.
   *
   * @deprecated use {@link #eventsIn}, whose events have their ends
   */
  @Deprecated
  public static Optional<Instant> endOfShaking(
      Building building, Recording recording, Instant begunBy) {
    return eventEnds(building, recording).stream()
        .filter(reading -> !requireNonNull(reading.event()).start().isAfter(begunBy))
        .map(Reading::time)
        .max(Comparator.naturalOrder());
  }

  /** The events that the live path finds in a record, oldest first. */
  public static List<Event> eventsIn(Building building, Recording recording) {
    return eventEnds(building, recording).stream().map(Event::of).toList();
  }

  /** The last reading of each event that the live path finds. */
  private static List<Reading> eventEnds(Building building, Recording recording) {
    Map<String, Reading> lastByEvent = new LinkedHashMap<>();
    BuildingMonitor monitor =
        new BuildingMonitor(
            building.asOf(recording.instrumentTime()),
            reading -> {
              if (reading.event() != null) {
                lastByEvent.put(reading.event().id(), reading);
              }
            });
    recording.frames(Nanos.PER_SECOND).forEach(frame -> monitor.accept(frame, Instant.EPOCH));
    monitor.interrupt();
    return List.copyOf(lastByEvent.values());
  }
}
