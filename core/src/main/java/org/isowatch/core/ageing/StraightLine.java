package org.isowatch.core.ageing;

import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * A least-squares line.
 *
 * @param span from the first x to the last
 * @param isSignificant whether its slope differs from zero with 95 % confidence
 */
public record StraightLine(
    double meanX, double meanY, double slope, double span, boolean isSignificant) {

  /** For rising x. */
  public static StraightLine through(double[] x, double[] y) {
    if (x.length < 3) {
      return new StraightLine(Double.NaN, Double.NaN, Double.NaN, 0, false);
    }
    SimpleRegression fit = new SimpleRegression();
    IntStream.range(0, x.length).forEach(index -> fit.addData(x[index], y[index]));
    return new StraightLine(
        StatUtils.mean(x),
        StatUtils.mean(y),
        fit.getSlope(),
        x[x.length - 1] - x[0],
        Math.abs(fit.getSlope()) > fit.getSlopeConfidenceInterval());
  }

  double reaches(double y) {
    return meanX + (y - meanY) / slope;
  }
}
