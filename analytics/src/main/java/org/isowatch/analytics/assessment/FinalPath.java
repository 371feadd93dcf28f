package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.assessment.ReasonedVerdict.WrongValues;
import org.isowatch.analytics.demand.BlindSpots;
import org.isowatch.analytics.demand.Demands;
import org.isowatch.analytics.demand.LayerPeaks;
import org.isowatch.analytics.demand.Peak;
import org.isowatch.analytics.displacement.SpanEstimate;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.RockingCorrection;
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
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.LocalisedText;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;

/** The final path: reads a whole record, looks both ways in time, and gives a verdict. */
public final class FinalPath {
  private final Recording recording;
  private final AlignedRecord record;
  private final Building building;
  private final Floors floors;
  private final Demands demands;
  private final Findings findings;
  private final FloorMotions motions;
  private final List<Check> finalChecks = new ArrayList<>();

  public FinalPath(Building described, RecordTiming times) {
    this.recording = times.recording();
    this.building = described.asOf(recording.instrumentTime());
    this.record = AlignedRecord.of(new ChannelLayout(building), times);
    this.floors = new Floors(record.layout());
    this.demands = new Demands(floors);
    this.findings = new Findings(building);
    this.motions = new FloorMotions(record, floors);
  }

  /** Once the path has run. */
  public RecordedGround recordedGround() {
    return RecordedGround.of(building, record, motions);
  }

  public Assessment run(Supplier<LiveSummary> live, DoubleConsumer progress) {
    List<LayerHistory> histories =
        demands.layers().stream().map(layer -> new LayerHistory(record, layer.sensors)).toList();
    List<SpanEstimate.Rows> spans =
        demands.drifts().stream()
            .map(drift -> new SpanEstimate.Rows(drift.sensors(), record.rate()))
            .toList();
    RockingCorrection corrected = new RockingCorrection(floors, record.rate());
    for (double[] row : record.rows()) {
      corrected.solve(row);
      demands.observeFloors();
      motions.add();
      histories.forEach(LayerHistory::add);
      spans.forEach(SpanEstimate.Rows::add);
    }
    record.offClockAccelerations().forEach(demands::observeApart);
    if (!record.hasQuietBaseline()) {
      demands.markWithoutBaseline();
    }
    if (record.isCutShort() || record.isUnreliable()) {
      demands.markIncomplete();
    }
    progress.accept(0.2);
    List<LayerResult> layers = new ArrayList<>();
    for (LayerPeaks peaks : demands.layers()) {
      layers.add(assessLayer(peaks, histories.get(layers.size())));
    }
    List<DriftResult> drifts = new ArrayList<>();
    for (Demands.Drift drift : demands.drifts()) {
      progress.accept(0.4 + 0.4 * drifts.size() / demands.drifts().size());
      DriftAnalysis analysis = new DriftAnalysis(record, floors, drift, spans.get(drifts.size()));
      DriftResult result = analysis.result();
      findings.judge(result, analysis.ductilityFactor());
      findings.judge(result.span(), analysis.doubts(), record);
      drifts.add(result);
    }
    progress.accept(0.8);
    GroundResult ground = GroundAnalysis.of(record, motions, demands);
    List<LevelResult> levels =
        levels(motions, ground == null ? Double.NaN : ground.peakAcceleration());
    findings.judge(record);
    List<ShearResult> shears = shears(layers);
    findings.judge(shears);
    List<Check> checks = Stream.concat(demands.checks().stream(), finalChecks.stream()).toList();
    LiveSummary reported = live.get();
    List<Check> likely =
        Stream.concat(demands.likelyChecks().stream(), finalChecks.stream()).toList();
    ReasonedVerdict reasoned =
        ReasonedVerdict.of(checks, likely, findings.all(), record::isEvidentlyWeak)
            .squaredWith(reported, wrongValues());
    Narrative english = narrative(Language.ENGLISH, reasoned, layers);
    Narrative russian = narrative(Language.RUSSIAN, reasoned, layers);
    // Sorted, as the same record must give the same document in every process.
    Map<String, Narrative> translations = new TreeMap<>(Map.of(Language.RUSSIAN.code(), russian));
    // The assessment's own keys hold all the English but the assumption.
    if (english.assumption() != null) {
      translations.put(Language.ENGLISH.code(), english);
    }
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
        shears,
        ground,
        reported,
        english.processing(),
        translations,
        record.tilt());
  }

  private WrongValues wrongValues() {
    if (record.hadWrongValues()) {
      return WrongValues.FAULTY_SENSOR;
    }
    return findings.hasContradiction() ? WrongValues.CONTRADICTION : WrongValues.NONE;
  }

  private LayerResult assessLayer(LayerPeaks peaks, LayerHistory history) {
    if (!peaks.sensors.isMonitored()) {
      findings.add(Verdict.UNKNOWN, LocalisedText.of("reason.layer-unseen", peaks.layer.name()));
      return LayerAnalysis.unmonitored(peaks.layer);
    }
    LayerAnalysis analysis = new LayerAnalysis(record, floors, peaks, history);
    LayerResult result = analysis.result();
    findings.judge(peaks.layer, result);
    findings.judge(peaks.layer.name(), analysis.doubts(), record);
    for (Check check : analysis.checks()) {
      finalChecks.add(check);
      findings.judge(check, result.stiffness());
    }
    return result;
  }

  private List<LevelResult> levels(FloorMotions motions, double groundPeak) {
    List<LevelResult> levels = new ArrayList<>();
    for (int level = 0; level < building.levels().size(); level++) {
      Peak horizontal = demands.accelerations().get(level);
      Peak vertical = demands.verticalAccelerations().get(level);
      if (horizontal != null || vertical != null) {
        double peak = horizontal == null ? Double.NaN : horizontal.value();
        levels.add(
            new LevelResult(
                demands.idOf(level),
                building.levels().get(level).elevation(),
                peak,
                peak / groundPeak,
                motions.horizontalResults(level),
                vertical == null ? Double.NaN : vertical.value(),
                motions.verticalResult(level)));
      }
    }
    return levels;
  }

  private List<ShearResult> shears(List<LayerResult> layers) {
    return demands.shears().stream()
        .map(
            shear ->
                new ShearResult(
                    demands.idOf(shear.level()),
                    shear.peak().value(),
                    Objects.requireNonNullElse(
                        building.levels().get(shear.level()).shearLimit(), Double.NaN),
                    sharesJolt(shear.level(), layers)))
        .toList();
  }

  /**
   * Whether the shear under a level counts a floor that is interpolated from a slab that struck.
   */
  private boolean sharesJolt(int level, List<LayerResult> layers) {
    for (int index = 0; index < layers.size(); index++) {
      int slab = building.indexOf(building.isolation().get(index).above());
      boolean borrows =
          IntStream.range(Math.max(level, slab + 1), building.levels().size())
              .anyMatch(
                  above ->
                      floors.source(above, 0).lower() == slab
                          || floors.source(above, 1).lower() == slab);
      if (borrows && !layers.get(index).impacts().isEmpty()) {
        return true;
      }
    }
    return false;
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
    if (!layers.isEmpty()) {
      steps.add(language.say("step.resultant"));
    }
    if (!demands.drifts().isEmpty()) {
      steps.add(language.say("step.drift"));
    }
    steps.add(language.say("step.spectra"));
    LocalisedText assumption = reasoned.assumption();
    return new Narrative(
        LocalisedText.allIn(language, reasoned.reasons()),
        LocalisedText.allIn(language, BlindSpots.of(floors, demands)),
        steps,
        assumption == null ? null : assumption.in(language));
  }
}
