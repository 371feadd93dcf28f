package org.isowatch.analytics.displacement;

import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.unit.Unit;

/** How far integration may go astray in each interval, by the noise and the shaking so far. */
final class SensorNoise {
  /** Errors grow with the shaking of this many recent seconds. */
  private static final double MEMORY = 3;

  /** The noise is measured in so many first seconds, which lie before the shaking. */
  private static final double QUIET = 3;

  /** The random walk of velocity, per √s: its bounds at rest in m/s, and a share of the shaking. */
  private static final double LEAST_WALK = 2e-4;

  private static final double MOST_WALK = 0.02;
  private static final double SHAKING_SHARE = 5e-4;

  /** A noisy sensor's offset wanders too: by this much for each m/s of that walk, 1/s. */
  private static final double WANDER = 0.2;

  /** Sensors tilt by their tolerance in so many seconds of shaking well over this, m/s². */
  private static final double TILTING_SECONDS = 10;

  private static final double TILTING_SHAKING = 0.5;

  /** Without accelerometers, the whole of the shaking is error, and this much more; m/s per √s. */
  private static final double BLIND_WALK = 0.5;

  /** What clipping cuts off may be this many times what it leaves. */
  private static final double CLIPPED_EXCESS = 2;

  private final double tilt;
  private final double[] clippedFor;
  private double seconds;
  private double meanSquareShaking;
  private double squaredChanges;
  private double latestShaking;
  private int changes;
  private double lastVelocity;
  private double squaredWalk = LEAST_WALK * LEAST_WALK;

  /** For a standard deviation of tilt between the two levels, rad. */
  SensorNoise(double tilt) {
    this.tilt = Unit.GRAVITY * tilt;
    this.clippedFor = new double[Axes.COUNT];
  }

  private SensorNoise(SensorNoise before) {
    tilt = before.tilt;
    clippedFor = before.clippedFor.clone();
    seconds = before.seconds;
    meanSquareShaking = before.meanSquareShaking;
    squaredChanges = before.squaredChanges;
    changes = before.changes;
    lastVelocity = before.lastVelocity;
    squaredWalk = before.squaredWalk;
  }

  /**
   * The noise once another interval is known, as measured along an axis. This one stays as it is.
   */
  SensorNoise after(Interval interval, int axis) {
    SensorNoise next = new SensorNoise(this);
    next.accept(interval, axis);
    return next;
  }

  private void accept(Interval interval, int axis) {
    double step = interval.seconds();
    meanSquareShaking += (interval.meanSquareShaking() - meanSquareShaking) * step / MEMORY;
    latestShaking = interval.meanSquareShaking();
    double velocity = interval.along(axis).relative.velocity();
    if (seconds > 0 && seconds < QUIET) {
      squaredChanges += square(velocity - lastVelocity) / (2 * step);
      squaredWalk =
          Math.max(square(LEAST_WALK), Math.min(square(MOST_WALK), squaredChanges / ++changes));
    }
    lastVelocity = velocity;
    seconds += step;
    for (int each = 0; each < Axes.COUNT; each++) {
      double clipped = interval.along(each).clippedSeconds;
      clippedFor[each] = clipped > 0 ? clippedFor[each] + clipped : 0;
    }
  }

  /** Widens a filter by the last interval's errors, those from shaking taken so many times. */
  void widen(AxisFilter filter, Interval interval, int axis, double factor) {
    Interval.Axis along = interval.along(axis);
    double step = interval.seconds();
    double walk =
        along.integrated
            ? squaredWalk + square(factor * SHAKING_SHARE) * meanSquareShaking
            : square(BLIND_WALK) + meanSquareShaking;
    // What is cut off has one sign, so its integral grows with the time and not with its root.
    double cutOff =
        square(CLIPPED_EXCESS * along.clippedAt)
            * (square(clippedFor[axis]) - square(clippedFor[axis] - along.clippedSeconds));
    filter.widenVelocity(walk * step + cutOff + along.unresolved, step);
    double tilting =
        square(tilt)
            / TILTING_SECONDS
            * meanSquareShaking
            / (meanSquareShaking + square(TILTING_SHAKING));
    filter.widen(
        State.OFFSET, (square(WANDER) * (along.integrated ? walk : squaredWalk) + tilting) * step);
    if (seconds <= QUIET) {
      // The offsets were measured in this noise.
      filter.widen(State.OFFSET, squaredWalk * step / square(QUIET));
    }
  }

  /** Of the last few seconds, or of the last interval if that is more. */
  double meanSquareShaking() {
    return Math.max(meanSquareShaking, latestShaking);
  }

  static double square(double value) {
    return value * value;
  }
}
