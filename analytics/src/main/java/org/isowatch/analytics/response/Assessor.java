package org.isowatch.analytics.response;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.text.Language;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;

/** The final path: reads a whole record, looks both ways in time, and gives a verdict. */
public final class Assessor {
  private final Recording recording;
  private final AlignedRecord record;
  private final Floors floors;
  private final Demands demands;
  private final List<Judgement.Finding> findings = new ArrayList<>();

  private Assessor(Building building, Recording recording) {
    Station station = new Station(building.asOf(recording.instrumentTime()));
    this.recording = recording;
    this.record = AlignedRecord.of(station, recording);
    this.floors = new Floors(station);
    this.demands = new Demands(floors);
  }

  /**
   * Runs both paths on a record.
   *
   * @param recording in the units that the building file gives its sensors
   */
  public static Assessment assess(Building building, Recording recording) {
    Assessor assessor = new Assessor(building, recording);
    Map<String, Reading> lastByEvent = new LinkedHashMap<>();
    BuildingMonitor monitor =
        new BuildingMonitor(
            assessor.record.station().building(),
            reading -> {
              if (reading.event() != null) {
                lastByEvent.put(reading.event().id(), reading);
              }
            });
    recording.frames(Nanos.PER_SECOND).forEach(frame -> monitor.accept(frame, Instant.EPOCH));
    monitor.interrupt();
    return assessor.assess(
        LiveSummary.of(List.copyOf(lastByEvent.values()), building.isolation().size()));
  }

  /** Runs the final path on an event that the live path has already reported. */
  public static Assessment assess(Building building, Recording recording, LiveSummary live) {
    return new Assessor(building, recording).assess(live);
  }

  private Assessment assess(LiveSummary live) {
    for (double[] row : record.rows()) {
      floors.solve(row);
      demands.observeFloors();
    }
    List<LayerResult> layers = demands.layers().stream().map(this::assessLayer).toList();
    demands.drifts().forEach(drift -> StoreyDrift.observe(record, drift));
    weighTheRecord();
    List<Check> checks = demands.checks();
    Judgement judgement = Judgement.of(checks, findings);
    return new Assessment(
        record.station().building().id(),
        recording.dated() ? Nanos.toInstant(record.start()) : null,
        record.rows().size() / record.rate(),
        recording.simulated(),
        judgement.verdict(),
        Sentence.allIn(Language.ENGLISH, judgement.reasons()),
        checks,
        record.faults(),
        Sentence.allIn(Language.ENGLISH, Coverage.blindSpots(floors, demands)),
        layers,
        levels(),
        drifts(),
        live,
        Sentence.allIn(Language.ENGLISH, steps()));
  }

  private LayerResult assessLayer(LayerPeaks peaks) {
    if (peaks.sensors.isMonitored()) {
      SpanHistory history = SpanHistory.of(record, peaks.sensors.span());
      for (int row = 0; row < history.length(); row++) {
        peaks.observe(history.motionAt(row), history.isSwayComplete(), history.isTwistComplete());
      }
    } else {
      unknownBecause(Sentence.of("reason.layer-unseen", peaks.layer.name()));
    }
    return new LayerResult(peaks.layer.name(), peaks.centre.value(), peaks.worstBearing());
  }

  private void weighTheRecord() {
    if (!record.hasQuietBaseline()) {
      unknownBecause(Sentence.of("reason.no-baseline"));
    }
    if (record.isCutShort()) {
      unknownBecause(Sentence.of("reason.cut-short"));
    }
    if (!record.hasQuietBaseline() || record.isCutShort() || record.isClipped()) {
      demands.markIncomplete();
    }
  }

  private void unknownBecause(Sentence reason) {
    findings.add(new Judgement.Finding(Verdict.UNKNOWN, reason));
  }

  private List<LevelResult> levels() {
    return demands.accelerations().entrySet().stream()
        .map(entry -> new LevelResult(demands.idOf(entry.getKey()), entry.getValue().value()))
        .toList();
  }

  private List<DriftResult> drifts() {
    return demands.drifts().stream()
        .map(
            drift ->
                new DriftResult(
                    demands.idOf(drift.sensors().span().lower()),
                    demands.idOf(drift.sensors().span().upper()),
                    drift.peak().value()))
        .toList();
  }

  private List<Sentence> steps() {
    List<Sentence> steps = new ArrayList<>();
    steps.add(Sentence.of("step.align", Decimals.format(record.rate(), 6)));
    if (record.bridgedGaps() > 0) {
      steps.add(Sentence.of("step.bridged", Integer.toString(record.bridgedGaps())));
    }
    steps.add(
        Sentence.of(
            record.hasOnset() && record.hasQuietBaseline() ? "step.offset" : "step.offset-mean"));
    steps.add(Sentence.of("step.floors"));
    steps.add(Sentence.of("step.integrate"));
    return steps;
  }
}
