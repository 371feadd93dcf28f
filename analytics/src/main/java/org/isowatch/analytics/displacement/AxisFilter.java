package org.isowatch.analytics.displacement;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A Kalman filter of the {@link State} along one axis. */
final class AxisFilter {
  private final double[] state;
  private final double[][] covariance;
  private final @Nullable Smoother smoother;

  /** Starts at zero, with these deviations. Every interval is told to the smoother, if any. */
  AxisFilter(double[] deviations, @Nullable Smoother smoother) {
    this.state = new double[State.COUNT];
    this.covariance = new double[State.COUNT][State.COUNT];
    this.smoother = smoother;
    for (int index = 0; index < State.COUNT; index++) {
      widen(index, deviations[index] * deviations[index]);
    }
  }

  AxisFilter(AxisFilter original) {
    this.state = original.state.clone();
    this.covariance = new double[State.COUNT][];
    Arrays.setAll(covariance, row -> original.covariance[row].clone());
    this.smoother = null;
  }

  /** Moves the displacement, the velocity and the offset to the end of an interval. */
  void integrate(Transition transition, Integral relative) {
    transition.applyKinematics(state);
    state[State.DISPLACEMENT] += relative.displacement();
    state[State.VELOCITY] += relative.velocity();
  }

  /** Carries the covariance through the interval just integrated. */
  void propagate(Transition transition) {
    transition.propagate(covariance);
    if (smoother != null) {
      smoother.addTransition(transition);
    }
  }

  void widen(int index, double variance) {
    covariance[index][index] += variance;
  }

  /** Adds the doubt from an unknown change of velocity at some time in the last so many seconds. */
  void widenVelocity(double variance, double seconds) {
    widen(State.VELOCITY, variance);
    widen(State.DISPLACEMENT, variance * seconds * seconds / 3);
    covariance[State.DISPLACEMENT][State.VELOCITY] += variance * seconds / 2;
    covariance[State.VELOCITY][State.DISPLACEMENT] += variance * seconds / 2;
  }

  /**
   * Called once in each interval, with what measures the law's errors; returns the measurement's
   * log-likelihood, up to a constant.
   */
  double correct(Observation observation, Scatter... scatters) {
    double[] observed = observed(observation);
    double predicted = dot(observed, observation.sensitivity());
    double precision = 1 / (predicted + Scatter.varianceOf(observation, predicted, scatters));
    double innovation = observation.innovation();
    addTo(state, precision * innovation, observed);
    for (int row = 0; row < State.COUNT; row++) {
      addTo(covariance[row], -precision * observed[row], observed);
    }
    if (smoother != null) {
      smoother.addCorrection(observation, precision, observed, state, covariance);
    }
    return precision > 0 ? (Math.log(precision) - innovation * innovation * precision) / 2 : 0;
  }

  /** Tells the scatters of a measurement that is not used. */
  void passOver(Observation observation, Scatter... scatters) {
    Scatter.varianceOf(
        observation, dot(observed(observation), observation.sensitivity()), scatters);
  }

  /** P·Hᵀ. */
  private double[] observed(Observation observation) {
    double[] observed = new double[State.COUNT];
    for (int row = 0; row < State.COUNT; row++) {
      addTo(observed, observation.sensitivity()[row], covariance[row]);
    }
    return observed;
  }

  double get(int index) {
    return state[index];
  }

  void set(int index, double value) {
    state[index] = value;
  }

  /** The state's part in a linear measurement. */
  double predict(double[] sensitivity) {
    return dot(sensitivity, state);
  }

  double variance(int index) {
    return covariance[index][index];
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int index = 0; index < State.COUNT; index++) {
      sum += one[index] * other[index];
    }
    return sum;
  }

  static void addTo(double[] sum, double multiple, double[] vector) {
    if (multiple != 0) {
      for (int index = 0; index < State.COUNT; index++) {
        sum[index] += multiple * vector[index];
      }
    }
  }
}
