package org.isowatch.analytics.bearingtest;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The least-squares fit of y = constant + first·u + second·v, and the same without v.
 *
 * @param plainConstant the constant of the fit without v
 * @param secondMatters whether v explains more than chance would, or there is no telling
 */
record TwoTermFit(
    double constant, double first, double second, double plainConstant, boolean secondMatters) {

  /** In standard errors. */
  private static final double SIGNIFICANT = 3;

  static TwoTermFit of(double[] u, double[] v, double[] y) {
    double uu = covariance(u, u);
    double uv = covariance(u, v);
    double uy = covariance(u, y);
    double plainSlope = uu > 0 ? uy / uu : 0;
    double plainConstant = mean(y) - plainSlope * mean(u);
    // The part of v that u does not explain.
    double spread = covariance(v, v) - uv * uv / uu;
    if (y.length < 3 || !(spread > 1e-9 * covariance(v, v))) {
      return new TwoTermFit(plainConstant, plainSlope, 0, plainConstant, false);
    }
    double second = (covariance(v, y) - plainSlope * uv) / spread;
    double first = (uy - second * uv) / uu;
    double explained = second * second * spread;
    double residual = covariance(y, y) - plainSlope * uy - explained;
    boolean matters =
        y.length == 3 || explained * (y.length - 3) > SIGNIFICANT * SIGNIFICANT * residual;
    return new TwoTermFit(
        mean(y) - first * mean(u) - second * mean(v), first, second, plainConstant, matters);
  }

  private static double mean(double[] values) {
    return DoubleStream.of(values).average().orElse(Double.NaN);
  }

  private static double covariance(double[] one, double[] other) {
    double meanOne = mean(one);
    double meanOther = mean(other);
    return IntStream.range(0, one.length)
        .mapToDouble(index -> (one[index] - meanOne) * (other[index] - meanOther))
        .sum();
  }
}
