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
    double energy = 0;
    for (int row = 1; row < history.length(); row++) {
      for (int axis = 0; axis < 2; axis++) {
        energy +=
            (history.force[axis][row] + history.force[axis][row - 1])
                / 2
                * (history.displacement[axis][row] - history.displacement[axis][row - 1]);
      }
    }
    return new BearingWork(
        travelAlong(history.displacement),
        cyclesAlong(history.displacement, law.yieldDisplacement()),
        Math.max(0, energy));
  }

  /** Of a path by axis and then by row. */
  static double travelAlong(double[][] path) {
    double travel = 0;
    int anchor = 0;
    for (int row = 1; row < path[0].length; row++) {
      double first = path[0][row] - path[0][anchor];
      double second = path[1][row] - path[1][anchor];
      double distance = Math.sqrt(first * first + second * second);
      if (distance >= DEAD_BAND) {
        travel += distance;
        anchor = row;
      }
    }
    return travel;
  }

  static double cyclesAlong(double[][] path, double yieldDisplacement) {
    double range = 2 * Math.max(yieldDisplacement, DEAD_BAND);
    return Math.max(swings(path[0], range), swings(path[1], range)) / 2.0;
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
