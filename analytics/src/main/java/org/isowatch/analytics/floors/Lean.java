package org.isowatch.analytics.floors;

/**
 * How far a level leans along one axis. Integrating its rocking twice would drift, so the lean is
 * taken as a multiple of the overturning moment, and that multiple is fitted as the shaking goes.
 */
final class Lean {
  /** Both are compared after the same high-pass, of this frequency in rad/s and this damping. */
  private static final double CORNER = 2 * Math.PI * 0.2;

  private static final double DAMPING = 0.7;

  /** The fit starts from no lean, as if after this much moment per unit mass: (m²/s²)² times s. */
  private static final double PRIOR = 0.1;

  private final double[] angle = new double[2];
  private final double[] moment = new double[2];
  private double products;
  private double squares = PRIOR;

  /** Takes the rocking, rad/s², and the moment per unit mass; returns the lean, rad. */
  double advance(double rocking, double overturning, double step) {
    drive(angle, rocking, step);
    double passed = drive(moment, overturning, step);
    products += angle[0] * passed * step;
    squares += passed * passed * step;
    return Math.max(0, products / squares) * overturning;
  }

  /** Moves an oscillator's displacement and velocity on; returns its acceleration. */
  private static double drive(double[] oscillator, double input, double step) {
    double acceleration = input - CORNER * (2 * DAMPING * oscillator[1] + CORNER * oscillator[0]);
    oscillator[1] += acceleration * step;
    oscillator[0] += oscillator[1] * step;
    return acceleration;
  }
}
