package org.isowatch.analytics.displacement;

import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.core.building.Tolerances;

/** The standard deviations that the sensors' tolerances give the states of a span's filters. */
final class SensorErrors {
  /** What a quiet start leaves unknown: 0.1 mm, 0.1 mm/s, and an offset of 2 mm/s². */
  private static final double DISPLACEMENT = 1e-4;

  private static final double VELOCITY = 1e-4;
  private static final double OFFSET = 2e-3;

  /** A sound sensor's offset drifts by this much, m/s³. */
  private static final double DRIFT = 1e-4;

  /** Sensors are levelled to this, rad. */
  private static final double LEVEL = Math.toRadians(0.5);

  private final double[][] deviations = new double[Axes.COUNT][State.COUNT];
  private final Tolerances[] gauges = new Tolerances[Axes.COUNT];
  private final double[] scale = new double[Axes.COUNT];
  private double tilt;

  /** For floors that have not yet taken a row. */
  SensorErrors(Floors floors, Span span) {
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      Tolerances lower = floors.deviationsOf(span.lower(), axis);
      Tolerances upper = floors.deviationsOf(span.upper(), axis);
      double[] each = deviations[axis];
      each[State.DISPLACEMENT] = DISPLACEMENT;
      each[State.VELOCITY] = VELOCITY;
      each[State.OFFSET] = OFFSET;
      each[State.DRIFT] = DRIFT;
      gauges[axis] = floors.axes().deviations(floors.gaugesUnder(span.upper()), axis);
      if (axis == Axes.TWIST) {
        // Twist is the difference of sensors that feel the same sway, in either direction.
        double mixed = Math.hypot(upper.gain(), upper.azimuth()) / Math.sqrt(2);
        each[State.of(Leak.UPPER_GAIN)] = mixed;
        each[State.of(Leak.UPPER_AZIMUTH)] = mixed;
      } else {
        each[State.of(Leak.LOWER_GAIN)] = lower.gain();
        each[State.of(Leak.UPPER_GAIN)] = upper.gain();
        each[State.of(Leak.LOWER_AZIMUTH)] = lower.azimuth();
        each[State.of(Leak.UPPER_AZIMUTH)] = upper.azimuth();
        if (!span.isLayer()) {
          // Storeys cannot show an error that both levels share, and a filter that sought it would
          // shrink their drift.
          each[State.of(Leak.LOWER_GAIN)] = Math.hypot(lower.gain(), upper.gain());
          each[State.of(Leak.UPPER_GAIN)] = 0;
          scale[axis] = upper.gain();
        }
        each[State.of(Leak.SKEW)] = Math.hypot(lower.clock(), upper.clock());
        each[State.of(Leak.VERTICAL)] = Math.sqrt(2) * LEVEL;
        tilt = Math.max(tilt, Math.hypot(lower.tilt(), upper.tilt()));
      }
    }
  }

  /** By {@link State}; zero for those of the law. */
  double[] deviations(int axis) {
    return deviations[axis].clone();
  }

  /** The standard deviations of the displacement sensors along an axis. */
  Tolerances ofGauges(int axis) {
    return gauges[axis];
  }

  /** The share by which the whole displacement may be off, unknown to the filter. */
  double scale(int axis) {
    return scale[axis];
  }

  /** Between the two levels, rad. */
  double tilt() {
    return tilt;
  }
}
