package org.isowatch.analytics.bearingtest;

import java.util.Comparator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The measures of one closed loop of force against displacement, in N and m. */
final class HysteresisLoop {

  /** The approach to a peak lies between these distances from it, in amplitudes. */
  private static final double APPROACH_END = 0.01;

  private static final double APPROACH_START = 0.25;

  /** k2 is the slope within this distance of the centre, and F0 the height within the next. */
  private static final double SLOPE_REACH = 0.5;

  private static final double HEIGHT_REACH = 0.15;

  /** A loop whose ends differ by this share of its mean height began with a first loading. */
  private static final double OPEN = 0.1;

  /** In deviations of the noise. */
  private static final double CLEARLY = 4;

  /** F0 and k2. */
  record Sides(double strength, double postYieldStiffness) {}

  private final double[] x;
  private final double[] force;
  private final double noise;
  private final double forceNoise;
  private final int peak;
  private final int trough;
  private final double centre;
  private final double amplitude;

  /** The noises are standard deviations. */
  HysteresisLoop(double[] displacement, double[] force, double noise, double forceNoise) {
    SmoothedCycle smoothed = SmoothedCycle.of(displacement, noise);
    this.x = smoothed.x();
    this.force = force;
    this.noise = smoothed.noise();
    this.forceNoise = forceNoise;
    this.peak = SmoothedCycle.extreme(x, 1);
    this.trough = SmoothedCycle.extreme(x, -1);
    this.centre = (x[peak] + x[trough]) / 2;
    this.amplitude = (x[peak] - x[trough]) / 2;
  }

  double centre() {
    return centre;
  }

  double amplitude() {
    return amplitude;
  }

  /** ∮ F dx, which no offset of either changes. */
  double area() {
    double area = 0;
    for (int index = 0; index < x.length; index++) {
      int next = wrap(index + 1);
      area += (force[index] + force[next]) / 2 * (x[next] - x[index]);
    }
    return area;
  }

  /** Half the difference of the forces at the two peaks of displacement. */
  double forceAtPeak() {
    return (forceAt(trough, peak, 1) + forceAt(peak, trough, -1)) / 2;
  }

  private int wrap(int index) {
    return Math.floorMod(index, x.length);
  }

  /** The samples between one extreme and the other, without either. */
  private IntStream stroke(int from, int to) {
    return IntStream.range(1, wrap(to - from)).map(step -> wrap(from + step));
  }

  /** A sample's place along a stroke, from −1 at its start to 1 at its end. */
  private double along(int index, int sign) {
    return sign * (x[index] - centre) / amplitude;
  }

  /**
   * The force with which a stroke arrives at its peak, times the sign. Friction reverses there
   * within one sample, so the peak's own sample may lie anywhere on the drop. The approach is
   * therefore carried on to the peak, as a line plus an ellipse: exact for bilinear, sliding and
   * viscous loops. An approach that bends upwards, as when rubber hardens, is a parabola instead.
   * The peak's own sample stands if it is clearly above the result.
   */
  private double forceAt(int from, int to, int sign) {
    double end = 1 - Math.max(APPROACH_END, 3 * noise / amplitude);
    int[] before = stroke(from, to).filter(index -> along(index, sign) <= end).toArray();
    long near =
        IntStream.of(before).filter(index -> along(index, sign) >= end - APPROACH_START).count();
    int[] approach =
        IntStream.of(before)
            .skip(Math.max(0, before.length - Math.max(3, near)))
            .filter(index -> along(index, sign) > -SLOPE_REACH)
            .toArray();
    double own = sign * force[to];
    if (approach.length < 2) {
      return own;
    }
    double[] left = IntStream.of(approach).mapToDouble(index -> 1 - along(index, sign)).toArray();
    double[] forces = IntStream.of(approach).mapToDouble(index -> sign * force[index]).toArray();
    TwoTermFit fit = fit(left, distance -> Math.sqrt(distance * (2 - distance)), forces);
    if (fit.second() < 0) {
      fit = fit(left, distance -> distance * distance, forces);
    }
    double arriving = fit.secondMatters() ? fit.constant() : fit.plainConstant();
    // Three points leave nothing to average, so the line must not be trusted over a measured value.
    double margin = (approach.length > 3 ? CLEARLY : -CLEARLY) * forceNoise;
    return own >= Math.max(arriving, fit.plainConstant()) + margin ? own : arriving;
  }

  private static TwoTermFit fit(double[] left, DoubleUnaryOperator bend, double[] forces) {
    return TwoTermFit.of(left, DoubleStream.of(left).map(bend).toArray(), forces);
  }

  /** Two parallel lines through the middle of the loop, clear of the reversals. */
  Sides sides() {
    Sides rough = sidesFrom(-SLOPE_REACH);
    // By (8.4). A stroke is elastic for its first 2 dy, which must stay out of the fit.
    double yield = 1 - area() / (4 * sidesFrom(0).strength * amplitude);
    double yielded = Math.min(0, 2 * yield - 1);
    return yielded > -SLOPE_REACH ? sidesFrom(yielded) : rough;
  }

  private Sides sidesFrom(double start) {
    int[] rising = side(trough, peak, 1);
    int[] falling = side(peak, trough, -1);
    int[] upper = nearest(rising, 1, start, SLOPE_REACH, 2);
    int[] lower = nearest(falling, -1, start, SLOPE_REACH, 2);
    int[] both = IntStream.concat(IntStream.of(upper), IntStream.of(lower)).toArray();
    double slope =
        TwoTermFit.of(
                IntStream.of(both).mapToDouble(index -> x[index]).toArray(),
                IntStream.range(0, both.length)
                    .mapToDouble(place -> place < upper.length ? 1 : 0)
                    .toArray(),
                IntStream.of(both).mapToDouble(index -> force[index]).toArray())
            .first();
    if (upper.length == 0 || lower.length == 0 || both.length < 3) {
      return new Sides(Double.NaN, Double.NaN);
    }
    double from = Math.max(start, -HEIGHT_REACH);
    double height =
        intercept(nearest(rising, 1, from, HEIGHT_REACH, 1), slope)
            - intercept(nearest(falling, -1, from, HEIGHT_REACH, 1), slope);
    return new Sides(height / 2, slope);
  }

  /** A stroke without the first loading or the breakaway with which the loop may have begun. */
  private int[] side(int from, int to, int sign) {
    int last = x.length - 1;
    boolean open = Math.abs(force[0] - force[last]) > OPEN * Math.abs(area()) / (2 * amplitude);
    return stroke(from, to)
        .filter(
            index ->
                !(open
                    && from > to
                    && index < to
                    && along(index, sign) < SLOPE_REACH
                    && along(0, sign) > -SLOPE_REACH))
        .toArray();
  }

  /** The samples between two places or, if they are too few, the nearest to there. */
  private int[] nearest(int[] samples, int sign, double from, double to, int fewest) {
    IntToDoubleFunction outside =
        index -> Math.max(from - along(index, sign), along(index, sign) - to);
    long inside = IntStream.of(samples).filter(index -> outside.applyAsDouble(index) <= 0).count();
    return IntStream.of(samples)
        .boxed()
        .sorted(Comparator.comparingDouble(outside::applyAsDouble))
        .limit(Math.max(fewest, inside))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double intercept(int[] samples, double slope) {
    return IntStream.of(samples)
        .mapToDouble(index -> force[index] - slope * (x[index] - centre))
        .average()
        .orElse(Double.NaN);
  }
}
