package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.AxisFilter.DISPLACEMENT;
import static org.isowatch.analytics.displacement.AxisFilter.HYSTERESIS;
import static org.isowatch.analytics.displacement.AxisFilter.STATES;

/**
 * Revises each of an {@link AxisFilter}'s estimates with all that came after it. This is the
 * modified Bryson-Frazier form, which equals Rauch-Tung-Striebel and inverts no matrix.
 */
public final class Smoother {
  private static final int PER_VELOCITY = 0;
  private static final int MEMORY = 1;
  private static final int PER_DISPLACEMENT = 2;
  private static final int PER_HYSTERESIS = 3;
  private static final int INNOVATION = 4;
  private static final int PRECISION = 5;
  private static final int GAIN = 6;
  private static final int ESTIMATE = GAIN + STATES;
  private static final int COVARIANCE = ESTIMATE + 1;
  private static final int WIDTH = COVARIANCE + STATES;

  private final double step;
  private final double[] log;
  private int end;

  /** Displacement, m, and its variance, m², at each step. */
  public record Result(double[] displacement, double[] variance) {}

  public Smoother(double step, int steps) {
    this.step = step;
    this.log = new double[steps * WIDTH];
  }

  void addTransition(StateTransition transition) {
    log[end + PER_VELOCITY] = transition.hysteresisPerVelocity();
    log[end + MEMORY] = transition.hysteresisMemory();
  }

  void addCorrection(
      double perDisplacement,
      double perHysteresis,
      double innovation,
      double precision,
      double[] gain) {
    log[end + PER_DISPLACEMENT] = perDisplacement;
    log[end + PER_HYSTERESIS] = perHysteresis;
    log[end + INNOVATION] = innovation;
    log[end + PRECISION] = precision;
    System.arraycopy(gain, 0, log, end + GAIN, STATES);
  }

  /** Ends a step with the filter's displacement and that row of its covariance. */
  void addEstimate(double displacement, double[] covariance) {
    log[end + ESTIMATE] = displacement;
    System.arraycopy(covariance, 0, log, end + COVARIANCE, STATES);
    end += WIDTH;
  }

  /** Without the variance, which is most of the work, that is left at zero. */
  public Result smooth(boolean withVariance) {
    double[] displacement = new double[end / WIDTH];
    double[] variance = new double[displacement.length];
    // λ ← Fᵀ(Cᵀλ + Hᵀe/S), where C = I − KH.
    double[] adjoint = new double[STATES];
    double[][] information = new double[STATES][STATES];
    for (int index = displacement.length - 1; index >= 0; index--) {
      int at = index * WIDTH;
      displacement[index] = log[at + ESTIMATE] + dot(at + COVARIANCE, adjoint);
      StateTransition transition =
          new StateTransition(step, log[at + PER_VELOCITY], log[at + MEMORY]);
      addMeasurement(
          at, adjoint, log[at + INNOVATION] * log[at + PRECISION] - dot(at + GAIN, adjoint));
      transition.applyTransposed(adjoint);
      if (withVariance) {
        variance[index] = log[at + COVARIANCE];
        for (int row = 0; row < STATES; row++) {
          variance[index] -= log[at + COVARIANCE + row] * dot(at + COVARIANCE, information[row]);
        }
        stepBack(at, transition, information);
      }
    }
    return new Result(displacement, variance);
  }

  /** Λ ← Fᵀ(CᵀΛC + HᵀH/S)F. */
  private void stepBack(int at, StateTransition transition, double[][] information) {
    for (double[] row : information) {
      addMeasurement(at, row, -dot(at + GAIN, row));
      transition.applyTransposed(row);
    }
    double[][] columns = new double[STATES][STATES];
    double[] measurement = new double[STATES];
    addMeasurement(at, measurement, 1);
    transition.applyTransposed(measurement);
    for (int column = 0; column < STATES; column++) {
      for (int row = 0; row < STATES; row++) {
        columns[column][row] = information[row][column];
      }
    }
    for (int column = 0; column < STATES; column++) {
      double[] vector = columns[column];
      addMeasurement(
          at, vector, log[at + PRECISION] * measurement[column] - dot(at + GAIN, vector));
      transition.applyTransposed(vector);
      information[column] = vector;
    }
  }

  /** Adds a multiple of Hᵀ. */
  private void addMeasurement(int at, double[] vector, double multiple) {
    vector[DISPLACEMENT] += multiple * log[at + PER_DISPLACEMENT];
    vector[HYSTERESIS] += multiple * log[at + PER_HYSTERESIS];
  }

  private double dot(int from, double[] vector) {
    double sum = 0;
    for (int index = 0; index < STATES; index++) {
      sum += log[from + index] * vector[index];
    }
    return sum;
  }
}
