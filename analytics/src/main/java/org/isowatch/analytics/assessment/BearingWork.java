package org.isowatch.analytics.assessment;

import org.isowatch.core.design.BilinearLaw;

/**
 * How much work a layer's bearings did.
 *
 * @param travel length of the centre's path, m
 * @param cycles full reversals of more than twice the yield displacement, along the busier axis
 * @param energy ∮V·dd per unit mass, J/kg
 */
record BearingWork(double travel, double cycles, double energy) {
  static final BearingWork UNKNOWN = new BearingWork(Double.NaN, Double.NaN, Double.NaN);

  /** Movement within this, m, may be noise, and adds neither travel nor cycles. */
  private static final double DEAD_BAND = 0.002;

  static BearingWork of(SpanHistory history, BilinearLaw law) {
    double[] first = history.displacement[0];
    double[] second = history.displacement[1];
    double travel = 0;
    double energy = 0;
    int anchor = 0;
    for (int row = 1; row < history.length(); row++) {
      double distance = Math.hypot(first[row] - first[anchor], second[row] - second[anchor]);
      if (distance >= DEAD_BAND) {
        travel += distance;
        anchor = row;
      }
      for (int axis = 0; axis < 2; axis++) {
        energy +=
            (history.force[axis][row] + history.force[axis][row - 1])
                / 2
                * (history.displacement[axis][row] - history.displacement[axis][row - 1]);
      }
    }
    double range = 2 * Math.max(law.yieldDisplacement(), DEAD_BAND);
    return new BearingWork(
        travel, Math.max(swings(first, range), swings(second, range)) / 2.0, Math.max(0, energy));
  }

  /** The number of movements, each against the one before, that are longer than a range. */
  private static int swings(double[] displacement, double range) {
    int count = 0;
    double direction = 0;
    double turningPoint = displacement[0];
    for (double value : displacement) {
      if ((value - turningPoint) * direction > 0) {
        turningPoint = value;
      } else if (Math.abs(value - turningPoint) > range) {
        direction = Math.signum(value - turningPoint);
        turningPoint = value;
        count++;
      }
    }
    return count;
  }
}
