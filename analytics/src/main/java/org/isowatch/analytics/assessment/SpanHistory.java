package org.isowatch.analytics.assessment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.displacement.Smoother;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.displacement.SpanFilter;
import org.isowatch.analytics.displacement.SpanSensors;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.jspecify.annotations.Nullable;

/**
 * The displacement across one span through a whole record, filtered forwards and smoothed
 * backwards. Every series is by axis and then by row, and is zero where the axis is not seen.
 */
final class SpanHistory {
  final double rate;
  final double[][] displacement;
  final double[][] variance;
  final double[][] relativeAcceleration;
  final double[][] upperAcceleration;
  final double[][] force;

  /** What displacement sensors read; NaN where there are none. */
  final double[][] gauge;

  private final Axes axes;
  private final BitSet[] seen = new BitSet[Axes.COUNT];
  private final boolean[] doubtful = new boolean[Axes.COUNT];

  private SpanHistory(Axes axes, double rate, int length) {
    this.axes = axes;
    this.rate = rate;
    this.displacement = new double[Axes.COUNT][length];
    this.variance = new double[Axes.COUNT][length];
    this.relativeAcceleration = new double[Axes.COUNT][length];
    this.upperAcceleration = new double[Axes.COUNT][length];
    this.gauge = new double[Axes.COUNT][length];
    this.force = new double[Axes.COUNT][length];
    Arrays.setAll(seen, axis -> new BitSet());
  }

  /** How much of a history is worked out; each takes longer than the one before. */
  enum Detail {
    /** The accelerations and forces only. */
    FORCES,
    /** Also the displacement, with its variance only for an axis in doubt. */
    DISPLACEMENT,
    VARIANCE
  }

  static SpanHistory of(AlignedRecord record, Span span, Detail detail) {
    boolean smoothed = detail != Detail.FORCES;
    int length = record.rows().size();
    Floors floors = new Floors(record.layout());
    SpanSensors sensors = new SpanSensors(floors, span);
    Smoother[] smoothers = new Smoother[Axes.COUNT];
    Arrays.setAll(
        smoothers,
        axis -> new Smoother(1 / record.rate(), smoothed && sensors.isIntended(axis) ? length : 0));
    SpanFilter filter =
        new SpanFilter(sensors, record.rate(), axis -> smoothed ? smoothers[axis] : null);
    if (!record.hasQuietBaseline()) {
      filter.doubtStart();
    }
    SpanHistory history = new SpanHistory(floors.axes(), record.rate(), length);
    for (int row = 0; row < length; row++) {
      floors.solve(record.rows().get(row));
      filter.advance();
      history.note(row, filter, sensors);
    }
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      history.doubtful[axis] = sensors.isIntended(axis) && filter.isDoubtful(axis);
      if (smoothed && sensors.isIntended(axis)) {
        history.take(
            axis, smoothers[axis].smooth(detail == Detail.VARIANCE || history.doubtful[axis]));
      }
    }
    return history;
  }

  private void note(int row, SpanFilter filter, SpanSensors sensors) {
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      gauge[axis][row] = sensors.gauge(axis);
      if (filter.isSeen(axis)) {
        seen[axis].set(row);
        upperAcceleration[axis][row] = sensors.upperAcceleration(axis);
        relativeAcceleration[axis][row] =
            sensors.hasAcceleration(axis) ? sensors.relativeAcceleration(axis) : 0;
        force[axis][row] = sensors.force(axis);
      }
    }
  }

  private void take(int axis, Smoother.Result result) {
    seen[axis].stream()
        .forEach(
            row -> {
              variance[axis][row] = Math.max(0, result.variance()[row]);
              displacement[axis][row] =
                  SpanFilter.lowerBound(
                      result.displacement()[row], variance[axis][row], doubtful[axis]);
            });
  }

  int length() {
    return force[0].length;
  }

  /** The filter's misfit over a record, without the cost of a history. */
  static double misfit(AlignedRecord record, Span span) {
    Floors floors = new Floors(record.layout());
    SpanFilter filter = new SpanFilter(new SpanSensors(floors, span), record.rate(), axis -> null);
    for (double[] row : record.rows()) {
      floors.solve(row);
      filter.advance();
    }
    return filter.misfit();
  }

  /** The horizontal resultant at the centre. */
  double swayAt(int row) {
    return Math.sqrt(
        displacement[0][row] * displacement[0][row] + displacement[1][row] * displacement[1][row]);
  }

  double peakSway() {
    return IntStream.range(0, length()).mapToDouble(this::swayAt).max().orElse(0);
  }

  /** Whether displacement sensors saw every direction that was seen, from start to end. */
  boolean isMeasured() {
    return !(seen[0].isEmpty() && seen[1].isEmpty())
        && IntStream.range(0, Axes.TWIST)
            .allMatch(
                axis ->
                    seen[axis].isEmpty()
                        || DoubleStream.of(gauge[axis]).allMatch(Double::isFinite));
  }

  /** Null where the span is out of sight. */
  @Nullable PlanMotion motionAt(int row) {
    if (!seen[0].get(row) && !seen[1].get(row)) {
      return null;
    }
    return axes.toPlan(displacement[0][row], displacement[1][row], displacement[Axes.TWIST][row]);
  }

  boolean isSwayComplete() {
    return !doubtful[0] && !doubtful[1];
  }

  boolean isTwistComplete() {
    return !doubtful[Axes.TWIST];
  }
}
