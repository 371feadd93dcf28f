package org.isowatch.analytics.health;

import org.isowatch.analytics.floors.Floors;

/**
 * Takes out of vertical velocities all that goes with the overturning moment, and so may be
 * rocking. What is left are the recursive residuals of a least-squares fit, by Givens rotations:
 * their sums of products are those of the residuals of a fit to the whole event so far.
 */
final class HeaveFilter {
  /** The moment and its rate, along each of two axes. */
  private static final int REGRESSORS = 4;

  private final Floors floors;
  private final double[] levers;
  private final double[] lastIntegral = new double[2];
  private final double[] lastMoment = new double[2];

  /** The top rows of the triangular factor: the regressors' columns, then the velocities'. */
  private final double[][] factor;

  private final double[] row;

  /** For floors that are solved for velocities, and so many vertical channels. */
  HeaveFilter(Floors floors, int count) {
    this.floors = floors;
    this.levers = floors.overturningLevers(0);
    this.factor = new double[REGRESSORS][REGRESSORS + count];
    this.row = new double[REGRESSORS + count];
  }

  /** Takes the velocities of the step that the floors have just solved. */
  void accept(double[] velocities) {
    for (int axis = 0; axis < 2; axis++) {
      double integral = floors.inertia(levers, axis);
      double moment = integral - lastIntegral[axis];
      row[2 * axis] = moment;
      row[2 * axis + 1] = moment - lastMoment[axis];
      lastIntegral[axis] = integral;
      lastMoment[axis] = moment;
    }
    System.arraycopy(velocities, 0, row, REGRESSORS, velocities.length);
    for (int pivot = 0; pivot < REGRESSORS; pivot++) {
      double length = Math.hypot(factor[pivot][pivot], row[pivot]);
      if (length > 0) {
        rotate(pivot, factor[pivot][pivot] / length, row[pivot] / length);
      }
    }
  }

  private void rotate(int pivot, double cosine, double sine) {
    for (int column = pivot; column < row.length; column++) {
      double kept = factor[pivot][column];
      factor[pivot][column] = cosine * kept + sine * row[column];
      row[column] = cosine * row[column] - sine * kept;
    }
  }

  /** What is left of one of the last velocities, m/s. */
  double heave(int index) {
    return row[REGRESSORS + index];
  }
}
