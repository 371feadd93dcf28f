package org.isowatch.analytics.trend;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.core.ageing.TimeSeries;

/**
 * What a robust regression on the baseline leaves of each frequency's logarithm.
 *
 * @param values NaN where the temperature is unknown, or too far from the baseline's
 * @param extrapolationErrors how far the regression may be off for having been extrapolated
 */
record Residuals(double[] values, double[] extrapolationErrors) {
  private static final int ROUNDS = 6;

  /** Huber's bound, in median absolute residuals. */
  private static final double OUTLYING = 2;

  /** Keeps terms that the baseline cannot tell apart, or that never vary, from running wild. */
  private static final double RIDGE = 1e-4;

  /** For each degree beyond the baseline: this share of the frequency, and this of the slope. */
  private static final double ERROR_PER_DEGREE = 0.0015;

  private static final double SLOPE_ERROR = 0.5;

  static Residuals of(TimeSeries series, EnvironmentModel environment, int baseline) {
    double[][] terms =
        IntStream.range(0, series.size()).mapToObj(environment::termsAt).toArray(double[][]::new);
    double[] logs = DoubleStream.of(series.values()).map(Math::log).toArray();
    int[] known =
        IntStream.range(0, baseline)
            .filter(point -> Double.isFinite(DoubleStream.of(terms[point]).sum()))
            .toArray();
    double[] weights = new double[baseline];
    Arrays.fill(weights, 1);
    double[] factors = {};
    for (int round = 0; round < ROUNDS; round++) {
      double[] fitted = fit(terms, logs, weights, known);
      double[] sizes =
          IntStream.of(known)
              .mapToDouble(point -> Math.abs(logs[point] - dot(fitted, terms[point])))
              .toArray();
      double bound = Math.max(1e-9, OUTLYING * StatUtils.percentile(sizes, 50));
      IntStream.range(0, known.length)
          .forEach(index -> weights[known[index]] = Math.min(1, bound / sizes[index]));
      factors = fitted;
    }
    double perDegree = Math.max(ERROR_PER_DEGREE, SLOPE_ERROR * environment.warmSlope(factors));
    double[] values = new double[logs.length];
    double[] errors = new double[logs.length];
    for (int point = 0; point < logs.length; point++) {
      errors[point] = perDegree * environment.extrapolationAt(point);
      values[point] =
          Double.isFinite(errors[point]) ? logs[point] - dot(factors, terms[point]) : Double.NaN;
    }
    return new Residuals(values, errors);
  }

  private static double[] fit(double[][] terms, double[] logs, double[] weights, int[] known) {
    int count = terms[0].length;
    double[][] normal = new double[count][count];
    double[] right = new double[count];
    for (int point : known) {
      for (int row = 0; row < count; row++) {
        right[row] += weights[point] * terms[point][row] * logs[point];
        for (int column = 0; column < count; column++) {
          normal[row][column] += weights[point] * terms[point][row] * terms[point][column];
        }
      }
    }
    for (int row = 1; row < count; row++) {
      normal[row][row] += RIDGE * normal[0][0];
    }
    return new QRDecomposition(new Array2DRowRealMatrix(normal, false))
        .getSolver()
        .solve(new ArrayRealVector(right, false))
        .toArray();
  }

  private static double dot(double[] factors, double[] terms) {
    double sum = 0;
    for (int index = 0; index < factors.length; index++) {
      sum += factors[index] * terms[index];
    }
    return sum;
  }
}
