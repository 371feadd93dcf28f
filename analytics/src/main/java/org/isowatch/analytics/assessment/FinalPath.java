package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.isowatch.analytics.demand.BlindSpots;
import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.demand.LayerPeaks;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.timing.RecordTiming;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Narrative;
import org.isowatch.core.assessment.ShearResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.LocalisedText;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;

/** The final path: reads a whole record, looks both ways in time, and gives a verdict. */
public final class FinalPath {
  private final Recording recording;
  private final AlignedRecord record;
  private final Building building;
  private final Floors floors;
  private final Demands demands;
  private final List<ReasonedVerdict.Finding> findings = new ArrayList<>();
  private final List<Check> stiffnessChecks = new ArrayList<>();

  public FinalPath(Building described, RecordTiming times) {
    this.recording = times.recording();
    this.building = described.asOf(recording.instrumentTime());
    this.record = AlignedRecord.of(new ChannelLayout(building), times);
    this.floors = new Floors(record.layout());
    this.demands = new Demands(floors);
  }

  public Assessment run(Supplier<LiveSummary> live, DoubleConsumer progress) {
    for (double[] row : record.rows()) {
      floors.solve(row);
      demands.observeFloors();
    }
    progress.accept(0.05);
    List<LayerResult> layers = demands.layers().stream().map(this::assessLayer).toList();
    List<DriftResult> drifts = new ArrayList<>();
    for (Demands.Drift drift : demands.drifts()) {
      progress.accept(0.2 + 0.6 * drifts.size() / demands.drifts().size());
      StoreyDrift.observe(record, drift);
      drifts.add(
          new DriftResult(
              demands.idOf(drift.sensors().span().lower()),
              demands.idOf(drift.sensors().span().upper()),
              drift.peak().value()));
    }
    progress.accept(0.8);
    GroundResult ground = GroundAnalysis.of(record, demands);
    List<LevelResult> levels = levels(ground == null ? Double.NaN : ground.peakAcceleration());
    checkRecordQuality();
    List<Check> checks =
        Stream.concat(demands.checks().stream(), stiffnessChecks.stream()).toList();
    ReasonedVerdict reasoned = ReasonedVerdict.of(checks, findings, record::isEvidentlyWeak);
    Narrative english = narrative(Language.ENGLISH, reasoned, layers);
    progress.accept(1);
    return new Assessment(
        building.id(),
        recording.dated() ? Nanos.toInstant(record.start()) : null,
        record.rows().size() / record.rate(),
        recording.simulated(),
        reasoned.verdict(),
        english.reasons(),
        checks,
        record.faults(),
        english.notMonitored(),
        layers,
        levels,
        drifts,
        shears(),
        ground,
        live.get(),
        english.processing(),
        Map.of(Language.RUSSIAN.code(), narrative(Language.RUSSIAN, reasoned, layers)));
  }

  private LayerResult assessLayer(LayerPeaks peaks) {
    String name = peaks.layer.name();
    if (!peaks.sensors.isMonitored()) {
      find(Verdict.UNKNOWN, LocalisedText.of("reason.layer-unseen", name));
      return LayerAnalysis.unmonitored(peaks.layer);
    }
    LayerAnalysis analysis = new LayerAnalysis(record, floors, peaks);
    LayerResult result = analysis.result();
    if (Boolean.TRUE.equals(result.impact())) {
      find(Verdict.URGENT, LocalisedText.of("reason.impact", name));
    }
    if (Boolean.TRUE.equals(result.jammed())) {
      find(
          Verdict.INSPECT,
          language ->
              language.say(
                  "reason.jammed",
                  name,
                  language.quantity(result.peakDisplacement(), Unit.MILLIMETRE)));
    }
    if (result.peakDisplacement() < peaks.layer.designDisplacement()
        && result.peakDisplacement() + result.uncertainty() >= peaks.layer.designDisplacement()) {
      find(
          Verdict.UNKNOWN,
          language ->
              language.say(
                  "reason.uncertain",
                  name,
                  language.quantity(result.uncertainty(), Unit.MILLIMETRE)));
    }
    analysis
        .stiffnessCheck()
        .ifPresent(
            check -> {
              stiffnessChecks.add(check);
              if (check.level() != Severity.NONE) {
                String key = result.stiffness().ratio() > 1 ? "reason.stiffer" : "reason.softer";
                find(
                    Verdict.INSPECT,
                    language ->
                        language.say(
                            key,
                            name,
                            language.quantity(check.value(), Unit.PER_CENT),
                            language.quantity(check.limit(), Unit.PER_CENT)));
              }
            });
    return result;
  }

  private void checkRecordQuality() {
    if (!record.hasQuietBaseline()) {
      find(Verdict.UNKNOWN, LocalisedText.of("reason.no-baseline"));
    }
    if (record.isCutShort()) {
      find(Verdict.UNKNOWN, LocalisedText.of("reason.cut-short"));
    }
    if (!record.hasQuietBaseline() || record.isCutShort() || record.isUnreliable()) {
      demands.markIncomplete();
    }
  }

  private void find(Verdict verdict, LocalisedText reason) {
    findings.add(new ReasonedVerdict.Finding(verdict, reason));
  }

  private List<LevelResult> levels(double groundPeak) {
    List<LevelResult> levels = new ArrayList<>();
    demands
        .accelerations()
        .forEach(
            (level, peak) ->
                levels.add(
                    new LevelResult(
                        demands.idOf(level),
                        building.levels().get(level).elevation(),
                        peak.value(),
                        peak.value() / groundPeak,
                        FloorMotion.of(record, level).results())));
    return levels;
  }

  private List<ShearResult> shears() {
    return demands.shears().stream()
        .map(
            shear ->
                new ShearResult(
                    demands.idOf(shear.level()),
                    shear.peak().value(),
                    Objects.requireNonNullElse(
                        building.levels().get(shear.level()).shearLimit(), Double.NaN)))
        .toList();
  }

  private Narrative narrative(
      Language language, ReasonedVerdict reasoned, List<LayerResult> layers) {
    List<String> steps = new ArrayList<>();
    steps.add(language.say("step.align", language.number(record.rate())));
    if (record.bridgedGaps() > 0) {
      steps.add(language.say("step.bridged", Integer.toString(record.bridgedGaps())));
    }
    for (SensorFault fault : record.faults()) {
      if (fault.kind() == SensorFault.Kind.SPIKE || fault.kind() == SensorFault.Kind.STEP) {
        steps.add(language.say("step." + fault.kind(), fault.channel()));
      }
    }
    steps.add(
        language.say(
            record.hasOnset() && record.hasQuietBaseline() ? "step.offset" : "step.offset-mean"));
    steps.add(language.say("step.floors"));
    for (LayerResult layer : layers) {
      if (layer.source() != LayerResult.Source.NONE) {
        steps.add(language.say("step." + Json.wordFor(layer.source()), layer.name()));
      }
      if (!Double.isNaN(layer.stiffness().ratio())) {
        steps.add(language.say("step.fit", layer.name()));
      }
    }
    if (!demands.drifts().isEmpty()) {
      steps.add(language.say("step.drift"));
    }
    steps.add(language.say("step.spectra"));
    return new Narrative(
        LocalisedText.allIn(language, reasoned.reasons()),
        LocalisedText.allIn(language, BlindSpots.of(floors, demands)),
        steps);
  }
}
