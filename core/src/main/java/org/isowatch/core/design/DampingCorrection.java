package org.isowatch.core.design;

/** The factor η on a 5 % spectrum for another damping. Damping is a fraction of critical. */
public final class DampingCorrection {
  private static final double LEAST_FACTOR = 0.55;

  /** The range of (7.11) and (7.12). */
  private static final double LEAST_BY_PERIOD = 0.01;

  private static final double MOST_BY_PERIOD = 0.25;

  private DampingCorrection() {}

  /** The correction that the code recommends where it applies, from 1 to 25 %; else (7.10). */
  public static double recommended(double damping, double period) {
    return isByPeriod(damping) ? byPeriod(damping, period) : simple(damping);
  }

  static boolean isByPeriod(double damping) {
    return damping >= LEAST_BY_PERIOD && damping <= MOST_BY_PERIOD;
  }

  /** (7.11) at the nearest damping in its range, so that an iteration meets no jump. */
  static double nearestByPeriod(double damping, double period) {
    return byPeriod(Math.max(LEAST_BY_PERIOD, Math.min(MOST_BY_PERIOD, damping)), period);
  }

  /** η = √(10/(5 + ξ)), with ξ in per cent (7.10). */
  static double simple(double damping) {
    return Math.max(LEAST_FACTOR, Math.sqrt(10 / (5 + 100 * damping)));
  }

  /** η = ρ up to 1 s, and ρ·(1/T)^λ beyond, (7.11) and (7.12). */
  static double byPeriod(double damping, double period) {
    return rho(damping) * Math.pow(1 / Math.max(1, period), lambda(damping));
  }

  /** (7.13). */
  static double rho(double damping) {
    return 1 + (0.05 - damping) / (0.05 + 2 * damping - 3 * damping * damping);
  }

  /** (7.14). */
  static double lambda(double damping) {
    return (0.05 - damping) / (0.33 + 9 * damping);
  }
}
