package org.isowatch.analytics.displacement;

/**
 * How far a law has lately missed, at the frequencies of the shaking. Second differences leave out
 * whatever is smooth, so a false displacement cannot loosen the law and run away.
 */
final class Scatter {
  /** The scatter is forgotten over so many intervals. */
  private static final double MEMORY = 20;

  /** A miss of over this many times the variance, such as an impact, counts only while it lasts. */
  private static final double OUTLIER = 16;

  private final double[] residuals;
  private final double weight;

  private double variance;
  private double outlying;

  /**
   * Takes differences between means over so many intervals, and counts their variance so many
   * times.
   */
  Scatter(int lag, double weight) {
    this.residuals = new double[3 * lag];
    this.weight = weight;
  }

  Scatter copy() {
    Scatter copy = new Scatter(residuals.length / 3, weight);
    System.arraycopy(residuals, 0, copy.residuals, 0, residuals.length);
    copy.outlying = outlying;
    copy.variance = variance;
    return copy;
  }

  /**
   * Tells each scatter of a measurement whose prediction has a variance; returns the measurement's
   * own.
   */
  static double varianceOf(Observation observation, double predicted, Scatter[] scatters) {
    // What a correction would leave of the innovation.
    double residual = observation.innovation() / (1 + predicted / total(observation, scatters));
    for (Scatter scatter : scatters) {
      scatter.accept(residual, observation.variance());
    }
    return total(observation, scatters);
  }

  private static double total(Observation observation, Scatter[] scatters) {
    double total = observation.variance();
    for (Scatter scatter : scatters) {
      total += scatter.variance + scatter.outlying;
    }
    return total;
  }

  private void accept(double residual, double assumed) {
    System.arraycopy(residuals, 1, residuals, 0, residuals.length - 1);
    residuals[residuals.length - 1] = residual;
    int lag = residuals.length / 3;
    double difference = 0;
    for (int index = 0; index < lag; index++) {
      difference +=
          (residuals[index] - 2 * residuals[lag + index] + residuals[2 * lag + index]) / lag;
    }
    // White noise has six times its variance in a second difference.
    double latest = weight * difference * difference / 6;
    double usual = Math.min(latest, OUTLIER * (variance + assumed));
    variance += (usual - variance) / MEMORY;
    outlying = latest - usual;
  }
}
