package org.isowatch.analytics.assessment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.demand.LayerPeaks;
import org.isowatch.analytics.displacement.Doubts;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.Tolerances;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.jspecify.annotations.Nullable;

/** The final analysis of one monitored isolation layer. */
final class LayerAnalysis {
  /** Stiffness is judged once the peak exceeds both this, m, and three yield displacements. */
  private static final double LEAST_JUDGED = 0.05;

  /** Below this peak, m, the loops are too noisy to show any law. */
  private static final double LEAST_FITTED = 0.01;

  /** Jammed: shear this many times that at yield, and under this share of the movement due. */
  private static final double JAM_SHEAR = 2.5;

  private static final double JAM_MOVEMENT = 0.2;

  /** Shear is averaged over this long, s, to be rid of the slab's own jolts. */
  private static final double SHEAR_AVERAGE = 0.1;

  private static final double RESIDUAL_AVERAGE = 3;

  private final AlignedRecord record;
  private final Floors floors;
  private final LayerPeaks peaks;
  private final BilinearLaw specified;
  private final LayerHistory measured;
  private final SpanHistory history;
  private final BitSet impacts;
  private final double peak;
  private final double mass;
  private final @Nullable BilinearLaw fitted;

  /** Works out the layer's history, and tells its peaks. */
  LayerAnalysis(AlignedRecord record, Floors floors, LayerPeaks peaks, LayerHistory measured) {
    Span span = peaks.sensors.span();
    this.record = record;
    this.floors = floors;
    this.peaks = peaks;
    this.specified = span.law();
    this.mass = record.layout().building().massFrom(span.upper());
    this.measured = measured;
    this.history = measured.withDisplacement();
    this.peak = history.peakSway();
    this.impacts = Impacts.in(history, span);
    this.fitted =
        peaks.sensors.isShearMeasured()
            ? fit(history, span, impacts).map(LoopFit.Result::law).orElse(null)
            : null;
    for (int row = 0; row < history.length(); row++) {
      peaks.observe(history.estimate.motionAt(row), history.estimate.doubtsAt(row));
    }
  }

  private static Optional<LoopFit.Result> fit(SpanHistory history, Span span, BitSet impacts) {
    boolean showsLaw =
        history.isSwayComplete()
            && history.peakSway() > Math.max(LEAST_FITTED, span.law().yieldDisplacement());
    return showsLaw ? LoopFit.of(history, span.law(), impacts) : Optional.empty();
  }

  static LayerResult unmonitored(IsolationLayer layer) {
    double unknown = Double.NaN;
    double[] none = {};
    return new LayerResult(
        layer.name(),
        LayerResult.Source.NONE,
        unknown,
        unknown,
        unknown,
        unknown,
        unknown,
        unknown,
        unknown,
        null,
        null,
        new LayerResult.Stiffness(
            unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown),
        null,
        null,
        unknown,
        unknown,
        unknown,
        unknown,
        unknown,
        new LayerResult.Loops(none, none, none, none, none));
  }

  LayerResult result() {
    Plan plan = record.layout().building().plan();
    List<Point> bearings = peaks.layer.bearingPoints(plan);
    boolean whole = history.isSwayComplete() && !record.isUnreliable() && !record.isCutShort();
    boolean twistKnown = peaks.seesTwist();
    boolean twistWhole = whole && twistKnown && history.isTwistComplete();
    ErrorBudget budget = whole ? budgetAtWorstOf(List.of(Point.CENTRE), true) : null;
    BearingWork work =
        history.isSwayComplete() ? BearingWork.of(history, specified) : BearingWork.UNKNOWN;
    return new LayerResult(
        peaks.layer.name(),
        measured.isMeasured() ? LayerResult.Source.MEASURED : LayerResult.Source.INTEGRATED,
        peaks.centre.value(),
        budget == null ? Double.NaN : budget.total(),
        peaks.worstBearing(),
        twistWhole ? budgetAtWorstOf(bearings, false).total() : Double.NaN,
        twistKnown ? peaks.corner.value() : Double.NaN,
        twistWhole ? budgetAtWorstOf(plan.corners(), false).total() : Double.NaN,
        twistKnown
            ? Signals.peak(history.displacement[Axes.TWIST]) / plan.gyrationRadius()
            : Double.NaN,
        twistKnown ? worstOf(bearings) : null,
        worstOf(plan.corners()),
        stiffness(),
        judged(!impacts.isEmpty(), whole),
        peaks.sensors.isShearMeasured() ? judged(isJammed(), whole) : null,
        work.travel(),
        work.cycles(),
        work.energy() * mass,
        work.energy(),
        residualOffset(),
        Downsampling.loops(history, floors.axes()),
        budget,
        peaks.seesLoads() ? peaks.loads.uplift() : null,
        peaks.seesLoads() ? peaks.loads.result() : null);
  }

  private ErrorBudget budgetAtWorstOf(List<Point> points, boolean itemised) {
    return Uncertainty.atWorstOf(history.estimate, floors.axes(), points, itemised)
        .withLayout(Tolerances.COVERAGE_FACTOR * peaks.sensors.layoutError(peak));
  }

  /** What was seen did happen; what was not seen is known only from a whole record. */
  private static @Nullable Boolean judged(boolean seen, boolean whole) {
    return (seen || whole) ? seen : null;
  }

  /** The point that moved furthest. Where two tie, as without twist, the one that led the way. */
  private @Nullable Point worstOf(List<Point> points) {
    Point worst = null;
    double furthest = 0;
    for (int row = 0; row < history.length(); row++) {
      PlanMotion motion = history.motionAt(row);
      for (int index = 0; motion != null && index < points.size(); index++) {
        Point point = points.get(index);
        double distance = motion.at(point) + 1e-9 * point.dot(new Point(motion.x(), motion.y()));
        if (distance > furthest) {
          furthest = distance;
          worst = point;
        }
      }
    }
    return worst;
  }

  private LayerResult.Stiffness stiffness() {
    BilinearLaw law =
        Objects.requireNonNullElse(fitted, new BilinearLaw(Double.NaN, Double.NaN, Double.NaN));
    return new LayerResult.Stiffness(
        law.effectivePeriod(peak),
        law.effectiveDamping(peak),
        specified.effectivePeriod(peak),
        specified.effectiveDamping(peak),
        law.effectiveStiffness(peak) / specified.effectiveStiffness(peak),
        law.strength() * mass,
        law.postYieldStiffness() * mass,
        law.strength(),
        law.postYieldStiffness());
  }

  /** The check on stiffness, if the layer surely moved enough for it and struck nothing. */
  Optional<Check> stiffnessCheck() {
    if (fitted == null
        || peak - budgetAtWorstOf(List.of(Point.CENTRE), false).total() <= judgedFrom()
        || !impacts.isEmpty()) {
      return Optional.empty();
    }
    double departure = Math.abs(stiffness().ratio() - 1);
    double tolerance = peaks.layer.stiffnessTolerance();
    return Optional.of(
        new Check(
            CheckKind.STIFFNESS,
            peaks.layer.name(),
            departure,
            tolerance,
            departure > tolerance ? Severity.WARNING : Severity.NONE,
            false));
  }

  Doubts doubts() {
    return history.estimate.doubts();
  }

  private double judgedFrom() {
    return Math.max(LEAST_JUDGED, 3 * specified.yieldDisplacement());
  }

  private boolean isJammed() {
    double shear = sustainedShear();
    double yieldShear = specified.effectiveStiffness(0) * specified.yieldDisplacement();
    double due = (shear - specified.strength()) / specified.postYieldStiffness();
    return history.isSwayComplete()
        && shear > JAM_SHEAR * yieldShear
        && due > judgedFrom()
        && peak < Math.min(judgedFrom(), JAM_MOVEMENT * due);
  }

  /** The peak of the shear per unit mass, averaged over a short time. */
  private double sustainedShear() {
    int span = (int) Math.ceil(SHEAR_AVERAGE * history.rate);
    double[] sums = new double[2];
    double largest = 0;
    for (int row = 0; row < history.length(); row++) {
      for (int axis = 0; axis < 2; axis++) {
        sums[axis] +=
            history.force[axis][row] - (row >= span ? history.force[axis][row - span] : 0);
      }
      largest = Math.max(largest, Math.hypot(sums[0], sums[1]) / span);
    }
    return largest;
  }

  /** The change from before the event, along whichever directions the displacement sensors see. */
  private double residualOffset() {
    int from = (int) Math.max(0, history.length() - RESIDUAL_AVERAGE * history.rate);
    double[] means =
        IntStream.range(0, 2)
            .mapToDouble(
                axis ->
                    Arrays.stream(measured.gauge[axis], from, history.length())
                        .average()
                        .orElse(Double.NaN))
            .filter(Double::isFinite)
            .toArray();
    return means.length == 0 || record.isCutShort()
        ? Double.NaN
        : Math.sqrt(DoubleStream.of(means).map(mean -> mean * mean).sum());
  }
}
