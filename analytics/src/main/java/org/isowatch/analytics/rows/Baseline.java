package org.isowatch.analytics.rows;

import java.util.Arrays;

/**
 * One channel's offset and noise: the medians over its last ten clock seconds. With no longer
 * memory than that, it comes out the same wherever a replay of the data begins.
 */
public final class Baseline {
  public static final int SECONDS = 10;

  private final double[] means = new double[SECONDS];
  private final double[] deviations = new double[SECONDS];
  private long seconds;
  private double sum;
  private double sumOfSquares;
  private int count;
  private double lifetimeSum;
  private long lifetimeCount;
  private double offset = Double.NaN;
  private double noise = Double.NaN;

  public Baseline() {
    Arrays.fill(means, Double.NaN);
    Arrays.fill(deviations, Double.NaN);
  }

  public void accept(double value) {
    if (!Double.isNaN(value)) {
      sum += value;
      sumOfSquares += value * value;
      count++;
      lifetimeSum += value;
      lifetimeCount++;
    }
  }

  public void endSecond() {
    int slot = (int) (seconds++ % SECONDS);
    means[slot] = sum / count;
    deviations[slot] = Math.sqrt(Math.max(0, sumOfSquares / count - means[slot] * means[slot]));
    offset = median(means);
    noise = median(deviations);
    sum = 0;
    sumOfSquares = 0;
    count = 0;
  }

  /** NaN until a second has passed. */
  public double offset() {
    return offset;
  }

  /** Root mean square about the offset; NaN until a second has passed. */
  public double noise() {
    return noise;
  }

  /** The mean of every sample, which tends to the offset even under shaking. */
  double lifetimeMean() {
    return lifetimeSum / (double) lifetimeCount;
  }

  /** Of those that are known; NaN if none is. */
  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    int known = sorted.length;
    while (known > 0 && Double.isNaN(sorted[known - 1])) {
      known--;
    }
    return known == 0 ? Double.NaN : (sorted[(known - 1) / 2] + sorted[known / 2]) / 2;
  }
}
