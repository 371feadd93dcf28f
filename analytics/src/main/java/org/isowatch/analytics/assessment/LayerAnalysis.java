package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Limit;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Tolerances;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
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
  private final List<Impact> impacts;
  private final double peak;
  private final double mass;
  private final @Nullable LayerProperties properties;

  /** Works out the layer's history, and tells its peaks. */
  LayerAnalysis(AlignedRecord record, Floors floors, LayerPeaks peaks, LayerHistory measured) {
    Span span = peaks.sensors.span();
    this.record = record;
    this.floors = floors;
    this.peaks = peaks;
    this.specified = peaks.layer.law();
    this.mass = record.layout().building().massFrom(span.upper());
    this.measured = measured;
    this.history = measured.withDisplacement();
    this.peak = history.peakSway();
    this.impacts =
        Impacts.in(history, span, peaks.layer, floors.axes(), record.layout().building().plan());
    this.properties =
        peaks.sensors.isShearMeasuredBy(this::recordedLargestSwings) && impacts.isEmpty()
            ? propertiesOf(peaks.layer, history).orElse(null)
            : null;
    for (int row = 0; row < history.length(); row++) {
      peaks.observe(history.estimate.motionAt(row), history.estimate.doubtsAt(row));
    }
  }

  /** Whether all of a level's sensors had data while the layer was beyond half its peak. */
  private boolean recordedLargestSwings(int level) {
    int[] channels = record.layout().horizontalOn(level).toArray();
    return IntStream.range(0, history.length())
        .filter(
            row ->
                Math.hypot(history.displacement[0][row], history.displacement[1][row]) > peak / 2)
        .mapToObj(record.rows()::get)
        .allMatch(row -> IntStream.of(channels).noneMatch(channel -> Double.isNaN(row[channel])));
  }

  private static Optional<LayerProperties> propertiesOf(IsolationLayer layer, SpanHistory history) {
    double peak = history.peakSway();
    ForceLaw specified = layer.forceLaw();
    if (!history.isSwayComplete()
        || peak <= Math.max(LEAST_FITTED, specified.main().yieldDisplacement())) {
      return Optional.empty();
    }
    return LoopFit.of(history.displacement, history.force, history.rate, peak, specified)
        .map(
            fitted ->
                new LayerProperties(
                    layer,
                    fitted,
                    LargestCycle.of(history.displacement, history.force, history.rate, fitted)))
        .filter(found -> found.cycle().stiffness() > 0);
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
    boolean bothWays =
        peaks.sensors.isIntended(0) && peaks.sensors.isIntended(1) && history.isSwayComplete();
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
        twistKnown && bothWays ? worstOf(bearings) : null,
        bothWays ? worstOf(plan.corners()) : null,
        properties == null ? LayerProperties.unknownAt(peaks.layer, peak) : properties.result(mass),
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
        peaks.seesLoads() ? peaks.loads.result() : null,
        new BearingAnalysis(peaks, history, floors.axes(), record.layout().building().upkeep())
            .results(),
        impacts);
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

  /** The checks that only a whole record allows. */
  List<Check> checks() {
    List<Check> checks = new ArrayList<>();
    if (properties != null
        && peak - budgetAtWorstOf(List.of(Point.CENTRE), false).total() > judgedFrom()) {
      checks.addAll(properties.checks());
    }
    Double limit = peaks.layer.residualOffsetLimit();
    if (limit != null && peaks.gaugedDirections() > 0) {
      double offset = residualOffset();
      checks.add(
          Check.of(
              CheckKind.RESIDUAL_OFFSET,
              peaks.layer.name(),
              offset,
              new Limit(limit, LimitOrigin.DESIGNER),
              record.layout().building().thresholds().severityOf(offset / limit),
              Double.isNaN(offset) || finalOffsets().length < peaks.gaugedDirections()));
    }
    return checks;
  }

  Doubts doubts() {
    return history.estimate.doubts();
  }

  private double judgedFrom() {
    return Math.max(LEAST_JUDGED, 3 * peaks.layer.forceLaw().main().yieldDisplacement());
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

  /** The change from before the event, along each direction that displacement sensors still see. */
  private double[] finalOffsets() {
    int from = (int) Math.max(0, history.length() - RESIDUAL_AVERAGE * history.rate);
    return IntStream.range(0, 2)
        .mapToDouble(
            axis ->
                Arrays.stream(measured.gauge[axis], from, history.length())
                    .average()
                    .orElse(Double.NaN))
        .filter(Double::isFinite)
        .toArray();
  }

  private double residualOffset() {
    double[] means = finalOffsets();
    return means.length == 0 || record.isCutShort()
        ? Double.NaN
        : Math.sqrt(DoubleStream.of(means).map(mean -> mean * mean).sum());
  }
}
