package org.isowatch.analytics.displacement;

import org.jspecify.annotations.Nullable;

/** A Kalman filter of the {@link State} along one axis. */
final class AxisFilter {
  private final double[] state;
  private final Covariance covariance;
  private final @Nullable Smoother smoother;
  private double misfit;

  /** Starts at zero, with these deviations. Every interval is told to the smoother, if any. */
  AxisFilter(double[] deviations, @Nullable Smoother smoother) {
    this.state = new double[State.COUNT];
    this.covariance = new Covariance();
    this.smoother = smoother;
    for (int index = 0; index < State.COUNT; index++) {
      widen(index, deviations[index] * deviations[index]);
    }
  }

  AxisFilter(AxisFilter original) {
    this.state = original.state.clone();
    this.covariance = new Covariance(original.covariance);
    this.misfit = original.misfit;
    this.smoother = null;
  }

  /** Moves the displacement, the velocity and the offset to the end of an interval. */
  void integrate(Transition transition, Integral relative) {
    transition.applyKinematics(state, 0);
    state[State.DISPLACEMENT] += relative.displacement();
    state[State.VELOCITY] += relative.velocity();
  }

  /** Carries the covariance through the interval just integrated. */
  void propagate(Transition transition) {
    covariance.propagate(transition);
    if (smoother != null) {
      smoother.addTransition(transition);
    }
  }

  void widen(int index, double variance) {
    covariance.add(index, index, variance);
  }

  /** Adds the doubt from an unknown change of velocity at some time in the last so many seconds. */
  void widenVelocity(double variance, double seconds) {
    widen(State.VELOCITY, variance);
    widen(State.DISPLACEMENT, variance * seconds * seconds / 3);
    covariance.add(State.DISPLACEMENT, State.VELOCITY, variance * seconds / 2);
  }

  /**
   * Called once in each interval, with what measures the law's errors; returns the measurement's
   * log-likelihood, up to a constant.
   */
  double correct(Observation observation, Scatter... scatters) {
    double[] observed = covariance.times(observation.sensitivity());
    double predicted = dot(observed, observation.sensitivity());
    double precision = 1 / (predicted + Scatter.varianceOf(observation, predicted, scatters));
    double innovation = observation.innovation();
    addTo(state, precision * innovation, observed);
    covariance.subtractOuter(precision, observed);
    misfit += innovation * innovation * precision / 2;
    if (smoother != null) {
      smoother.addCorrection(observation, precision, observed, state, covariance);
    }
    return precision > 0 ? (Math.log(precision) - innovation * innovation * precision) / 2 : 0;
  }

  /** Tells the scatters of a measurement that is not used. */
  void passOver(Observation observation, Scatter... scatters) {
    Scatter.varianceOf(
        observation,
        dot(covariance.times(observation.sensitivity()), observation.sensitivity()),
        scatters);
  }

  /** What the innovations so far have cost in log-likelihood. */
  double misfit() {
    return misfit;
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
    return covariance.get(index, index);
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
