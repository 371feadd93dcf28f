package org.isowatch.app.accuracy;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.LongStream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;

/** What both paths, and the plain high-pass, made of one scenario. Displacements are in metres. */
record Outcome(
    long seed,
    Scenario.Bearings bearings,
    Scenario.Layout layout,
    double truth,
    double trueCorner,
    double trueStiffness,
    double plain,
    double live,
    Severity liveLevel,
    LayerResult layer,
    Verdict verdict,
    List<SensorFault> faults) {

  /** Errors are told as a share of the peak, or of this if the peak is smaller. */
  static final double SMALL = 0.2;

  static List<Outcome> sweep(long firstSeed, int count) {
    return LongStream.range(firstSeed, firstSeed + count)
        .parallel()
        .mapToObj(Scenario::of)
        .map(Outcome::of)
        .toList();
  }

  private static Outcome of(Scenario scenario) {
    Assessment assessment = Assessor.assess(scenario.building(), scenario.recording());
    return new Outcome(
        scenario.seed(),
        scenario.bearings(),
        scenario.layout(),
        scenario.truth().peakDisplacement(0),
        scenario.truth().peakCornerDisplacement(0),
        scenario.trueStiffnessRatio(),
        PlainHighPass.peak(scenario.building(), scenario.recording()),
        assessment.live().isolation().get(0).peakDisplacement(),
        assessment.live().structuralAlerts().stream()
            .filter(check -> check.name() == CheckKind.ISOLATOR_DISPLACEMENT)
            .map(Check::level)
            .max(Comparator.naturalOrder())
            .orElse(Severity.NONE),
        assessment.isolation().get(0),
        assessment.verdict(),
        assessment.sensorFaults());
  }

  double errorOf(double estimate) {
    return (estimate - truth) / Math.max(truth, SMALL);
  }

  boolean isCovered() {
    return Math.abs(layer.peakDisplacement() - truth) <= layer.uncertainty();
  }

  boolean seesTwist() {
    return !Double.isNaN(layer.peakCornerDisplacement());
  }

  boolean isCornerCovered() {
    return Math.abs(layer.peakCornerDisplacement() - trueCorner) <= layer.cornerUncertainty();
  }

  /** A sensor at one corner measures that corner, so its errors are of another kind. */
  boolean seesCentre() {
    return layout != Scenario.Layout.ONE_CORNER;
  }

  static double shareOf(List<Outcome> outcomes, Predicate<Outcome> test) {
    return (double) outcomes.stream().filter(test).count() / outcomes.size();
  }

  @Override
  public String toString() {
    return "seed "
        + seed
        + ", "
        + bearings
        + ", "
        + layout
        + ": true "
        + truth
        + ", final "
        + layer.peakDisplacement()
        + ", live "
        + live;
  }
}
