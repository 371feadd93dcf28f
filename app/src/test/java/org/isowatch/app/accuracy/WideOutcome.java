package org.isowatch.app.accuracy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.unit.Unit;

/** What both paths made of a {@link WideScenario}, beside what truly happened. */
record WideOutcome(
    long seed,
    WideScenario.Answers truth,
    Verdict verdict,
    List<String> reasons,
    LiveSummary live,
    LayerResult layer,
    List<DriftResult> drifts,
    List<SensorFault> faults) {
  private static final double DESIGN = 0.35;
  private static final double TOTAL_DESIGN = 0.4;
  private static final double DRIFT_LIMIT = 0.005;

  /** Within a tenth of the warning threshold, either verdict is fair. */
  private static final double HARMLESS = 0.72;

  static List<WideOutcome> sweep(long firstSeed, int count) {
    return LongStream.range(firstSeed, firstSeed + count)
        .parallel()
        .mapToObj(WideScenario::of)
        .map(WideOutcome::of)
        .toList();
  }

  static WideOutcome of(WideScenario scenario) {
    Assessment result = Assessor.assess(scenario.building(), scenario.recording());
    return new WideOutcome(
        scenario.seed(),
        scenario.answers(),
        result.verdict(),
        result.reasons(),
        result.live(),
        result.isolation().get(0),
        result.drifts(),
        result.sensorFaults());
  }

  /** With nothing above the slab, drift, yield and uplift are listed as not monitored. */
  boolean seesStoreys() {
    return truth.design().layout() != WideBuilding.Layout.ONE_CORNER;
  }

  /** The largest share of its limit that anything reached. */
  private double worstRatio(boolean storeys) {
    double layerRatio = Math.max(truth.centre() / DESIGN, truth.corner() / TOTAL_DESIGN);
    double storeyRatio =
        storeys ? Math.max(truth.worstStoreyDrift() / DRIFT_LIMIT, 1 - truth.leastLoadShare()) : 0;
    return Math.max(truth.floorAcceleration() / Unit.GRAVITY, Math.max(layerRatio, storeyRatio));
  }

  /** A limit was passed, a storey reached twice its yield drift, or the building settled. */
  boolean isDamaged() {
    return worstRatio(true) >= 1 || truth.ductility() >= 2 || truth.settlement() > 0;
  }

  /** The same, but for what the assessment lists as not monitored. */
  boolean isVisiblyDamaged() {
    return seesStoreys() ? isDamaged() : worstRatio(false) >= 1 || truth.settlement() > 0;
  }

  /**
   * Nothing came near a warning or near yield, and the stiffness was within two thirds of its
   * tolerance.
   */
  boolean isSound() {
    return worstRatio(true) < HARMLESS
        && truth.ductility() < HARMLESS
        && truth.settlement() == 0
        && truth.stiffnessDeparture() < 0.1;
  }

  boolean isWrongGreen() {
    return verdict == Verdict.OK && isVisiblyDamaged();
  }

  boolean isFalseAlarm() {
    return isSound() && verdict.compareTo(Verdict.INSPECT) >= 0;
  }

  boolean isCovered() {
    return Math.abs(layer.peakDisplacement() - truth.centre()) <= layer.uncertainty();
  }

  boolean isCornerCovered() {
    return Math.abs(layer.peakCornerDisplacement() - truth.corner()) <= layer.cornerUncertainty();
  }

  /** One span's drift, beside its truth. */
  record Span(DriftResult result, double truth, boolean yielded) {
    boolean isCovered() {
      return Math.abs(result.peakRatio() - truth) <= result.uncertainty();
    }

    double error() {
      return result.peakRatio() / truth - 1;
    }
  }

  Stream<Span> spans() {
    return IntStream.range(0, drifts.size())
        .mapToObj(
            index ->
                new Span(
                    drifts.get(index),
                    truth.spanDrifts()[index],
                    truth.ductility() >= 2
                        && floorOf(drifts.get(index).from()) < truth.weakLevel() - 1
                        && truth.weakLevel() - 1 <= floorOf(drifts.get(index).to())));
  }

  private static int floorOf(String level) {
    return Integer.parseInt(level.substring(1));
  }

  @Override
  public String toString() {
    return "seed " + seed + ", " + truth + ": " + verdict + " " + reasons + " " + faults;
  }
}
