package org.isowatch.core.design;

import org.jetbrains.annotations.ApiStatus;

/**
 * A viscous damper, whose force along its axis is c·|v|^α against the velocity.
 *
 * @param coefficient c, the force at 1 m/s
 * @param exponent α
 */
@ApiStatus.Internal
public record Dashpot(double coefficient, double exponent) {
  private static final int QUADRATURE_POINTS = 200;

  /** With the sign of the velocity, m/s. */
  public double force(double velocity) {
    return Math.copySign(coefficient * Math.pow(Math.abs(velocity), exponent), velocity);
  }

  /** Energy dissipated in one harmonic cycle of an amplitude, m, at so many rad/s. */
  public double loopArea(double displacement, double frequency) {
    double sum = 0;
    for (int point = 0; point < QUADRATURE_POINTS; point++) {
      sum += Math.pow(Math.cos((point + 0.5) * Math.PI / 2 / QUADRATURE_POINTS), 1 + exponent);
    }
    return 2 * Math.PI * sum / QUADRATURE_POINTS * force(frequency * displacement) * displacement;
  }

  public Dashpot times(double factor) {
    return new Dashpot(factor * coefficient, exponent);
  }
}
