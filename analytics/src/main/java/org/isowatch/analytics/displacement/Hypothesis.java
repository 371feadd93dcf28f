package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.reading.ShakingThresholds;
import org.jspecify.annotations.Nullable;

/** One account of what happened to a span and its sensors, and the motion that follows from it. */
final class Hypothesis {
  /** A leap is of about this much, m/s². After any change it may drift by this much, m/s³. */
  private static final double OFFSET_LEAP = 3;

  private static final double DRIFT_CHANGE = 1e-3;

  /** A wrong gain is off by about the first share, and by at least the second. */
  private static final double WRONG_GAIN = 1;

  private static final double GROSS_GAIN = 0.2;

  /** So many standard deviations rule a value out. */
  private static final double SURE = 4;

  /** χ² of two degrees of freedom passes this once in 40 times. */
  private static final double SIGNIFICANT = 7.4;

  /**
   * Once in so many intervals, a layer's velocity is compared with its shaking times so many
   * seconds, plus this creep in m/s.
   */
  private static final int BOUNDING = 7;

  private static final double SLOWEST_SWING = 0.7;
  private static final double CREEP = 0.005;

  /** Error of a displacement sensor, m. */
  private static final double GAUGE_ERROR = 5e-4;

  /** What is not known about the motion after the sensors lost sight of it, in m and m/s. */
  private static final double LOST_DISPLACEMENT = 0.2;

  private static final double LOST_VELOCITY = 0.5;

  private final SpanSensors sensors;
  private final Foresight foresight;
  private final Anchor anchor;
  private final AxisFilter[] axes = new AxisFilter[Axes.COUNT];
  private final Scatter[][] scatters = new Scatter[Axes.COUNT][];
  private Mishaps mishaps = Mishaps.NONE;
  private int intervals;
  private boolean shaken;
  private double logWeight;

  /** That nothing unusual happens. Each axis tells its intervals to its smoother, if it has one. */
  Hypothesis(SpanSensors sensors, Foresight foresight, IntFunction<@Nullable Smoother> smootherOf) {
    this.sensors = sensors;
    this.foresight = foresight;
    this.anchor = Anchor.of(sensors, foresight.squaredPeakForce());

    for (int axis = 0; axis < Axes.COUNT; axis++) {
      double[] deviations = sensors.errors().deviations(axis);
      anchor.setDeviations(deviations);
      scatters[axis] = anchor.newScatters();
      axes[axis] = new AxisFilter(deviations, smootherOf.apply(axis));
    }
  }

  private Hypothesis(Hypothesis original) {
    this.sensors = original.sensors;
    this.foresight = original.foresight;
    this.anchor = original.anchor.copy();
    this.mishaps = original.mishaps;
    this.intervals = original.intervals;

    this.shaken = original.shaken;

    Arrays.setAll(
        scatters,
        axis -> Stream.of(original.scatters[axis]).map(Scatter::copy).toArray(Scatter[]::new));

    this.logWeight = original.logWeight;
    Arrays.setAll(axes, axis -> new AxisFilter(original.axes[axis]));
  }

  Hypothesis copy() {
    return new Hypothesis(this);
  }

  /** The same so far, and with a mishap now. */
  Hypothesis with(Mishap mishap) {
    Hypothesis branch = new Hypothesis(this);
    branch.suffer(mishap);
    return branch;
  }

  void suffer(Mishap mishap) {
    logWeight -= mishaps.costOf(mishap);
    mishaps = mishaps.and(mishap, intervals);
    if (mishap == Mishap.WRONG_GAIN) {
      axes[0].widen(State.of(Leak.LOWER_GAIN), square(WRONG_GAIN));
      axes[1].widen(State.of(Leak.LOWER_GAIN), square(WRONG_GAIN));
    }
  }

  /** For an axis along which the span may be anywhere. */
  void loseSight(int axis) {
    axes[axis].widen(State.DISPLACEMENT, square(LOST_DISPLACEMENT));
    axes[axis].widen(State.VELOCITY, square(LOST_VELOCITY));
    axes[axis].widen(State.HYSTERESIS, sensors.span().isLayer() ? 1 : 0);
  }

  /** Integrates through an interval, and corrects the result by what was measured. */
  void advance(Step step) {
    Interval interval = step.interval();
    SensorNoise noise = step.noise();
    double[] starts = new double[Axes.COUNT];
    Transition[] transitions = new Transition[Axes.COUNT];
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      Interval.Axis along = interval.along(axis);
      starts[axis] = axes[axis].get(State.DISPLACEMENT);
      transitions[axis] = new Transition(interval.seconds(), along);
      if (along.seen) {
        axes[axis].integrate(transitions[axis], along.relative);
      } else {
        axes[axis].set(State.VELOCITY, 0);
      }
    }
    anchor.follow(interval, axes, starts, transitions, mishaps.yielding());
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      if (sensors.isIntended(axis)) {
        widen(interval, axis, noise);
        logWeight += correct(interval, axis, noise);
      }
    }
    shaken |= interval.meanSquareShaking() > square(ShakingThresholds.STRONG);
    intervals++;
  }

  private void widen(Interval interval, int axis, SensorNoise noise) {
    noise.widen(axes[axis], interval, axis, mishaps.noiseFactor());
    if (interval.along(axis).sensorsChanged) {
      loseSight(axis);
    }
    Mishap changing = mishaps.offsetChangeIn(intervals);
    if (changing != null) {
      double change =
          square(changing == Mishap.OFFSET_LEAP ? OFFSET_LEAP : foresight.offsetChange())
              / Mishaps.CHANGING;
      axes[axis].widenVelocity(change * square(interval.seconds()) / 3, interval.seconds());
      axes[axis].widen(State.OFFSET, change);
      axes[axis].widen(State.FORCE_OFFSET, change * square(anchor.forcePerOffset()));
      axes[axis].widen(State.DRIFT, square(DRIFT_CHANGE) / Mishaps.CHANGING);
    }
  }

  private Observation observe(Interval interval, int axis) {
    Interval.Axis along = interval.along(axis);
    double[] sensitivity = along.meanDisplacement();
    double mean = axes[axis].predict(sensitivity) + along.relative.curvature(interval);
    return Double.isNaN(along.gauge())
        ? anchor.observe(interval, axis, axes[axis], mean, sensitivity)
        : new Observation(along.gauge() - mean, sensitivity, square(GAUGE_ERROR));
  }

  /** Whatever its law, a layer moves no faster than its shaking can make it. */
  private Observation boundedVelocity(int axis, SensorNoise noise) {
    double[] sensitivity = new double[State.COUNT];
    sensitivity[State.VELOCITY] = 1;
    return new Observation(
        -axes[axis].get(State.VELOCITY),
        sensitivity,
        square(SLOWEST_SWING) * noise.meanSquareShaking() + square(CREEP));
  }

  /** Returns the log-likelihood of what was measured. */
  private double correct(Interval interval, int axis, SensorNoise noise) {
    Interval.Axis along = interval.along(axis);
    if (!along.seen) {
      return axes[axis].correct(Observation.NONE);
    }
    if (sensors.span().isLayer()
        && intervals % BOUNDING == 0
        && along.clippedAt == 0
        && Double.isNaN(along.gauge())) {
      axes[axis].passOver(observe(interval, axis), scatters[axis]);
      return axes[axis].correct(boundedVelocity(axis, noise));
    }
    return axes[axis].correct(observe(interval, axis), scatters[axis]);
  }

  /** The horizontal resultant, m. */
  double sway() {
    return Math.sqrt(
        square(axes[0].get(State.DISPLACEMENT)) + square(axes[1].get(State.DISPLACEMENT)));
  }

  /** If the lower sensor reads too little, the upper may as well read too much: by this factor. */
  double overstatement(int axis) {
    return Math.max(1, Math.abs(1 - axes[axis].get(State.of(Leak.LOWER_GAIN))));
  }

  /** The displacement, m, after the rows of an interval that is not yet full. */
  double displacementAfter(Interval begun, int axis) {
    AxisFilter filter = axes[axis];
    Interval.Axis along = begun.along(axis);
    double time = begun.seconds();
    double displacement =
        filter.get(State.DISPLACEMENT)
            + time * (filter.get(State.VELOCITY) - time * filter.get(State.OFFSET) / 2)
            + along.relative.displacement();
    for (int leak = 0; leak < Leak.COUNT; leak++) {
      displacement += filter.get(State.LEAKS + leak) * along.leaks.displacements[leak];
    }
    return displacement;
  }

  AxisFilter along(int axis) {
    return axes[axis];
  }

  double logWeight() {
    return logWeight;
  }

  /** What its innovations so far have cost in log-likelihood. */
  double misfit() {
    return axes[0].misfit() + axes[1].misfit() + axes[Axes.TWIST].misfit();
  }

  Mishaps mishaps() {
    return mishaps;
  }

  /**
   * Whether it holds a level's sensors to be out by more than any calibration could be. Noise alone
   * cannot show that.
   */
  boolean findsWrongGain() {
    return shaken
        && Math.max(
                Math.abs(axes[0].get(State.of(Leak.LOWER_GAIN))),
                Math.abs(axes[1].get(State.of(Leak.LOWER_GAIN))))
            > GROSS_GAIN;
  }

  /** Whether it holds storeys to yield, and finds a share of their movement to be plastic. */
  boolean findsYield() {
    double chiSquare = 0;
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      chiSquare +=
          square(Math.max(0, axes[axis].get(State.FLOW))) / axes[axis].variance(State.FLOW);
    }
    return mishaps.yielding() > 0 && chiSquare > SIGNIFICANT;
  }

  /** Whether the gain is known well enough that it will never be found far off. */
  boolean rulesOutWrongGain() {
    int gain = State.of(Leak.LOWER_GAIN);
    return IntStream.range(0, Axes.TWIST)
        .filter(sensors::isIntended)
        .allMatch(
            axis ->
                Math.abs(axes[axis].get(gain)) + SURE * Math.sqrt(axes[axis].variance(gain))
                    < GROSS_GAIN);
  }

  /** A wrong gain that comes out slight is only a way round the sensors' tolerances. */
  boolean isAdmissible() {
    return findsWrongGain() || mishaps.count(Mishap.WRONG_GAIN) == 0;
  }
}
