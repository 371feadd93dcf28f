package org.isowatch.analytics.displacement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CovarianceTest {
  private final Random random = new Random(1);

  /** For P = Σ v·vᵀ, F·P·Fᵀ = Σ (F·v)(F·v)ᵀ. */
  @Test
  void propagationEqualsTheTransitionOfEachFactor() {
    Interval.Axis axis = new Interval(100).along(0);
    Arrays.setAll(axis.leaks.displacements, leak -> random.nextGaussian());
    Arrays.setAll(axis.leaks.velocities, leak -> random.nextGaussian());
    Transition transition = new Transition(0.1, axis);
    transition.setHysteresis(3, 0.7, 0.2);
    Covariance covariance = new Covariance();
    double[][] expected = new double[State.COUNT][State.COUNT];
    for (int factor = 0; factor < State.COUNT; factor++) {
      double[] vector = random.doubles(State.COUNT, -1, 1).toArray();
      covariance.subtractOuter(-1, vector);
      transition.apply(vector, 0);
      for (int row = 0; row < State.COUNT; row++) {
        AxisFilter.addTo(expected[row], vector[row], vector);
      }
    }

    covariance.propagate(transition);

    for (int row = 0; row < State.COUNT; row++) {
      assertThat(covariance.row(row)).containsExactly(expected[row], within(1e-12));
    }
  }
}
