package org.isowatch.analytics.displacement;

import org.jspecify.annotations.Nullable;

/**
 * A Kalman filter along one axis. Its state is displacement, velocity, the bias of the relative
 * acceleration that drives it, and the bearings' hysteretic state z.
 */
final class AxisFilter {
  static final int DISPLACEMENT = 0;
  static final int VELOCITY = 1;
  static final int BIAS = 2;
  static final int HYSTERESIS = 3;
  static final int STATES = 4;

  /** What a quiet start leaves unknown: 1 mm, 1 mm/s, and an offset of 0.5 mm/s². */
  private static final double[] INITIAL_VARIANCE = {1e-6, 1e-6, 2.5e-7, 1e-3};

  private final double step;
  private final double[] state = new double[STATES];
  private final double[][] covariance = new double[STATES][STATES];
  private final double[] gain = new double[STATES];
  private final double[] observed = new double[STATES];
  private final @Nullable Smoother smoother;
  private double lastAcceleration;
  private double misfit;
  private double innovation;

  /** Every step is also told to the smoother, if there is one. */
  AxisFilter(double step, @Nullable Smoother smoother) {
    this.step = step;
    this.smoother = smoother;
    for (int index = 0; index < STATES; index++) {
      covariance[index][index] = INITIAL_VARIANCE[index];
    }
  }

  /** Integrates up to a new sample, the acceleration being linear in between; returns the move. */
  double integrate(double acceleration) {
    double before = lastAcceleration - state[BIAS];
    double after = acceleration - state[BIAS];
    double move = step * (state[VELOCITY] + step * (before / 3 + after / 6));
    state[DISPLACEMENT] += move;
    state[VELOCITY] += step * (before + after) / 2;
    lastAcceleration = acceleration;
    return move;
  }

  /** Carries the covariance through the step just integrated. */
  void propagateCovariance(StateTransition transition) {
    for (double[] row : covariance) {
      transition.apply(row);
    }
    for (int row = 1; row < STATES; row++) {
      for (int column = 0; column < row; column++) {
        double swapped = covariance[row][column];
        covariance[row][column] = covariance[column][row];
        covariance[column][row] = swapped;
      }
    }
    for (double[] row : covariance) {
      transition.apply(row);
    }
    if (smoother != null) {
      smoother.addTransition(transition);
    }
  }

  void addVariance(int index, double variance) {
    covariance[index][index] += variance;
  }

  /**
   * Corrects the state by a measurement of {@code perDisplacement}·d + {@code perHysteresis}·z.
   * Called once in each step; an infinite variance means that there is no measurement.
   */
  void correct(double measurement, double perDisplacement, double perHysteresis, double variance) {
    for (int row = 0; row < STATES; row++) {
      observed[row] =
          covariance[row][DISPLACEMENT] * perDisplacement
              + covariance[row][HYSTERESIS] * perHysteresis;
    }
    double precision =
        1
            / (observed[DISPLACEMENT] * perDisplacement
                + observed[HYSTERESIS] * perHysteresis
                + variance);
    double innovation =
        measurement - perDisplacement * state[DISPLACEMENT] - perHysteresis * state[HYSTERESIS];
    this.innovation = innovation;
    misfit +=
        precision > 0 ? innovation * innovation * precision - Math.log(precision * variance) : 0;
    for (int row = 0; row < STATES; row++) {
      gain[row] = observed[row] * precision;
      state[row] += gain[row] * innovation;
      for (int column = 0; column < STATES; column++) {
        covariance[row][column] -= observed[row] * observed[column] * precision;
      }
    }
    if (smoother != null) {
      smoother.addCorrection(perDisplacement, perHysteresis, innovation, precision, gain);
      smoother.addEstimate(state[DISPLACEMENT], covariance[DISPLACEMENT]);
    }
  }

  double get(int index) {
    return state[index];
  }

  void set(int index, double value) {
    state[index] = value;
  }

  /** The last measurement minus what the state predicted. */
  double innovation() {
    return innovation;
  }

  /** Of the displacement, m². */
  double variance() {
    return covariance[DISPLACEMENT][DISPLACEMENT];
  }

  /** Minus twice the log-likelihood of the measurements so far, up to a constant. */
  double misfit() {
    return misfit;
  }
}
