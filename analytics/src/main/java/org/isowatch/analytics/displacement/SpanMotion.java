package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.PlanMotion;

/**
 * Where a span's upper level is against its lower, at one moment.
 *
 * @param best the estimate
 * @param least no further out than the truth, but for a chance in some hundreds
 */
public record SpanMotion(PlanMotion best, PlanMotion least) {
  /** The least motion lies so many standard deviations inside the best. */
  private static final double MARGIN = 2;

  /**
   * The filters' deviations are about this much larger than their errors, and the layout's is not.
   */
  private static final double LAYOUT_WEIGHT = 1.5;

  /** The estimate, or its bound once the sway is in doubt. */
  public PlanMotion given(Doubts doubts) {
    return doubts.isSwayComplete() ? best : least;
  }

  /** From each axis's displacement, m, and variance, m². */
  static SpanMotion of(
      SpanSensors sensors, double[] displacement, double[] variance, Hypothesis hypothesis) {
    Axes axes = sensors.axes();
    double[] least = new double[Axes.COUNT];
    double squaredSway = square(displacement[0]) + square(displacement[1]);
    // The deviation along the sway, over the sway.
    double share =
        Math.sqrt(
                square(displacement[0]) * variance[0]
                    + square(displacement[1]) * variance[1]
                    + squaredSway
                        * square(LAYOUT_WEIGHT * sensors.layoutError(Math.sqrt(squaredSway))))
            / squaredSway;
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      double kept =
          1
              - MARGIN
                  * (axis == Axes.TWIST
                      ? Math.sqrt(variance[axis]) / Math.abs(displacement[axis])
                      : share);
      least[axis] = kept > 0 ? kept * displacement[axis] / hypothesis.overstatement(axis) : 0;
    }
    return new SpanMotion(
        axes.toPlan(displacement[0], displacement[1], displacement[Axes.TWIST]),
        axes.toPlan(least[0], least[1], least[Axes.TWIST]));
  }
}
