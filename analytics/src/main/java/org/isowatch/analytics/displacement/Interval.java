package org.isowatch.analytics.displacement;

import java.util.Arrays;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the sensors say of a span during about a tenth of a second. Every row is integrated, but the
 * filters take only one step for the whole interval, and compare means over it.
 */
final class Interval {
  private static final double SECONDS = 0.1;

  /** Samples that differ by less than this, m/s², are taken to resolve the motion between them. */
  private static final double SMOOTH = Unit.GRAVITY;

  /** Beyond that, the velocity may be off by this share of what the jump gives in one sample. */
  private static final double UNRESOLVED = 0.1;

  private final double step;
  private final int capacity;
  private final Axis[] axes = new Axis[Axes.COUNT];
  private int rows;
  private double squaredShaking;

  /** The same along one axis. */
  final class Axis {
    final Integral relative;

    /** The relative integral's displacement at each row. */
    final double[] path = new double[capacity];

    /** Whether any sensors saw the axis in every row; and whether accelerometers did. */
    boolean seen = true;

    boolean integrated = true;

    /** Whether other sensors than before took over, or the last ones stopped. */
    boolean sensorsChanged;

    /** The acceleration, m/s², at which a sensor was clipped, and the seconds for which it was. */
    double clippedAt;

    double clippedSeconds;

    /** The variance of velocity from jumps that may have come at any time between two samples. */
    double unresolved;

    final Leaks leaks;

    private final double forceBefore;
    private double lastForce;
    private double forceSum;
    private double gaugeSum;

    private Axis(@Nullable Axis before) {
      relative = before == null ? new Integral() : before.relative.next();
      leaks = before == null ? new Leaks() : before.leaks.next();
      forceBefore = before == null ? 0 : before.lastForce;
    }

    private void add(SpanSensors sensors, int axis) {
      boolean has = sensors.hasAcceleration(axis);
      double gauge = sensors.gauge(axis);
      integrated &= has;
      seen &= has || !Double.isNaN(gauge);
      sensorsChanged |= sensors.haveChanged(axis);
      double clipped = has ? sensors.clippedAt(axis) : 0;
      clippedAt = Math.max(clippedAt, clipped);
      clippedSeconds += clipped > 0 ? step : 0;
      double acceleration = has ? sensors.relativeAcceleration(axis) : 0;
      double jolt =
          Math.max(0, Math.abs(acceleration - relative.last()) - SMOOTH) * step * UNRESOLVED;
      unresolved += jolt * jolt;
      relative.add(acceleration, step);
      path[rows] = relative.displacement();
      leaks.add(sensors, axis, has, step);
      lastForce = sensors.force(axis);
      forceSum += lastForce;
      gaugeSum += gauge;
    }

    double force() {
      return forceSum / rows;
    }

    double forceRate() {
      return (lastForce - forceBefore) / seconds();
    }

    /** NaN unless displacement sensors saw the whole interval. */
    double gauge() {
      return gaugeSum / rows;
    }

    /** How the mean displacement over the interval depends on the state at its end. */
    double[] meanDisplacement() {
      double[] sensitivity = new double[State.COUNT];
      sensitivity[State.DISPLACEMENT] = 1;
      sensitivity[State.VELOCITY] = -meanAge();
      sensitivity[State.OFFSET] = -meanAge() * seconds() / 3;
      for (int leak = 0; leak < Leak.COUNT; leak++) {
        sensitivity[State.LEAKS + leak] = leaks.curvature(leak, Interval.this);
      }
      return sensitivity;
    }

    /** The displacement so many rows in, from those at the interval's two ends. */
    double between(double start, double end, int row) {
      return start + path[row] + (end - start - relative.displacement()) * (row + 1) / rows;
    }
  }

  /** The first interval of rows at a rate, in Hz. */
  Interval(double rate) {
    this.step = 1 / rate;
    this.capacity = (int) Math.max(1, Math.round(SECONDS * rate));
    Arrays.setAll(axes, axis -> new Axis(null));
  }

  private Interval(Interval before) {
    this.step = before.step;
    this.capacity = before.capacity;
    Arrays.setAll(axes, axis -> new Axis(before.axes[axis]));
  }

  Interval next() {
    return new Interval(this);
  }

  /** Takes the row that the floors have just solved. */
  void add(SpanSensors sensors) {
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      if (sensors.isIntended(axis)) {
        axes[axis].add(sensors, axis);
      } else {
        axes[axis].seen = false;
      }
    }
    squaredShaking += sensors.squaredShaking();
    rows++;
  }

  boolean isFull() {
    return rows == capacity;
  }

  Axis along(int axis) {
    return axes[axis];
  }

  int rows() {
    return rows;
  }

  double seconds() {
    return rows * step;
  }

  /** How long before the end, s, the rows lie on average. */
  double meanAge() {
    return (rows - 1) * step / 2;
  }

  /** Of the larger horizontal acceleration of the two levels. */
  double meanSquareShaking() {
    return squaredShaking / rows;
  }

  /** The square of the mean horizontal force. */
  double squaredForce() {
    return axes[0].force() * axes[0].force() + axes[1].force() * axes[1].force();
  }
}
