package org.isowatch.analytics.assessment;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.design.BilinearLaw;

/**
 * Fits a bilinear law to a layer's shear-displacement loops. For each of several yield
 * displacements, k2 and F0 come from least squares on V = k2·d + F0·z; the best fit wins.
 *
 * <p>All three series are high-passed alike. That leaves the law as it is, and leaves out the slow
 * part of the displacement, which leans on the specified law and holds most of the noise. A sample
 * counts by the distance moved in it, as a layer that sticks shows no law, and by the square of the
 * amplitude around it, as the law is wanted at the peak.
 */
final class LoopFit {
  /** Yield displacements tried, as multiples of the specified one. */
  private static final double[] YIELD_FACTORS = {0.25, 0.5, 0.7, 1, 1.4, 2, 4};

  /**
   * The high-pass corner, as a share of the layer's specified frequency at the peak, and at most in
   * Hz.
   */
  private static final double CORNER_SHARE = 0.5;

  private static final double HIGHEST_CORNER = 0.2;

  /** The amplitude around a sample fades over this long, s. */
  private static final double NEIGHBOURHOOD = 1.5;

  private final SpanHistory history;
  private final double corner;
  private final double[][] displacement;
  private final double[][] force;
  private final double[] weights;

  /**
   * A law per unit mass.
   *
   * @param misfit root mean square of the shear that it leaves unexplained, over that of the shear
   */
  record Result(BilinearLaw law, double misfit) {}

  private LoopFit(SpanHistory history, double corner, BitSet leftOut) {
    this.history = history;
    this.corner = corner;
    this.displacement = highPassed(history.displacement);
    this.force = highPassed(history.force);
    this.weights = new double[history.length()];
    double fade = Math.exp(-1 / (history.rate * NEIGHBOURHOOD));
    for (int row = 1; row < weights.length; row++) {
      weights[row] =
          Math.max(Math.hypot(displacement[0][row], displacement[1][row]), fade * weights[row - 1]);
    }
    for (int row = weights.length - 2; row >= 0; row--) {
      weights[row] = Math.max(weights[row], fade * weights[row + 1]);
    }
    Arrays.setAll(
        weights, row -> leftOut.get(row) ? 0 : weights[row] * weights[row] * moveInto(row));
  }

  /** Fits all but the given rows; empty if the loops show no law. */
  static Optional<Result> of(SpanHistory history, BilinearLaw specified, BitSet leftOut) {
    double peak = history.peakSway();
    LoopFit fit =
        new LoopFit(
            history,
            Math.min(HIGHEST_CORNER, CORNER_SHARE / specified.effectivePeriod(peak)),
            leftOut);
    return DoubleStream.of(YIELD_FACTORS)
        .map(factor -> factor * specified.yieldDisplacement())
        .filter(yield -> yield < peak / 2)
        .mapToObj(yield -> fit.tryYield(yield, specified.postYieldStiffness() == 0))
        .filter(result -> result.law.effectiveStiffness(peak) > 0)
        .min(Comparator.comparingDouble(Result::misfit));
  }

  private double moveInto(int row) {
    double[][] path = history.displacement;
    return row == 0
        ? 0
        : Math.hypot(path[0][row] - path[0][row - 1], path[1][row] - path[1][row - 1]);
  }

  private Result tryYield(double yield, boolean flatSlider) {
    double[][] state = highPassed(hystereticState(yield));
    double dd = product(displacement, displacement);
    double dz = product(displacement, state);
    double zz = product(state, state);
    double dv = product(displacement, force);
    double zv = product(state, force);
    double strength = (zv * dd - dv * dz) / (dd * zz - dz * dz);
    double stiffness = (dv - strength * dz) / dd;
    // Neither can be negative; where one would be, it is zero and the other is fitted alone.
    if (flatSlider || stiffness < 0) {
      strength = zv / zz;
      stiffness = 0;
    } else if (!(strength > 0)) {
      strength = 0;
      stiffness = dv / dd;
    }
    double explained = (stiffness * dv + strength * zv) / product(force, force);
    return new Result(
        new BilinearLaw(strength, stiffness, yield), Math.sqrt(Math.max(0, 1 - explained)));
  }

  private double[][] hystereticState(double yield) {
    double[][] path = history.displacement;
    double[][] state = new double[2][weights.length];
    for (int row = 1; row < weights.length; row++) {
      double first = state[0][row - 1] + (path[0][row] - path[0][row - 1]) / yield;
      double second = state[1][row - 1] + (path[1][row] - path[1][row - 1]) / yield;
      double size = Math.max(1, Math.sqrt(first * first + second * second));
      state[0][row] = first / size;
      state[1][row] = second / size;
    }
    return state;
  }

  private double[][] highPassed(double[][] series) {
    return Stream.of(series[0], series[1])
        .map(axis -> Signals.highPassedIntegral(axis, history.rate, corner, 0))
        .toArray(double[][]::new);
  }

  private double product(double[][] one, double[][] other) {
    double sum = 0;
    for (int row = 0; row < weights.length; row++) {
      sum += weights[row] * (one[0][row] * other[0][row] + one[1][row] * other[1][row]);
    }
    return sum;
  }
}
