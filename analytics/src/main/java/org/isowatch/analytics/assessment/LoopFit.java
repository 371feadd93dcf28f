package org.isowatch.analytics.assessment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;

/**
 * Fits a bilinear law to a layer's shear-displacement loops. For each of several yield
 * displacements, k2 and F0 come from least squares on V = k2·d + F0·z; the best fit wins. A
 * pendulum's later stages and hysteretic dampers are taken as specified, and viscous dampers at
 * each of several strengths; their force is first taken out of V.
 *
 * <p>All three series are high-passed alike. That leaves the law as it is, and leaves out the slow
 * part of the displacement, which leans on the specified law and holds most of the noise. A sample
 * counts by the distance moved in it, as a layer that sticks shows no law, and by the square of the
 * amplitude around it, as the law is wanted at the peak.
 */
final class LoopFit {
  /** Yield displacements tried, as multiples of the specified one. */
  private static final double[] YIELD_FACTORS = {0.25, 0.5, 0.7, 1, 1.4, 2, 4};

  /** Forces of viscous dampers tried, as multiples of the specified one. */
  private static final double[] DAMPER_FACTORS = {0, 0.25, 0.5, 0.7, 0.85, 1, 1.15, 1.3, 1.6, 2};

  /**
   * The high-pass corner, as a share of the layer's specified frequency at the peak, and at most in
   * Hz.
   */
  private static final double CORNER_SHARE = 0.5;

  private static final double HIGHEST_CORNER = 0.2;

  /** The amplitude around a sample fades over this long, s. */
  private static final double NEIGHBOURHOOD = 1.5;

  private final double[][] path;
  private final ForceLaw others;
  private final double rate;
  private final double corner;
  private final double[][] displacement;
  private final double[][] force;
  private final double[] weights;

  /**
   * A law per unit mass.
   *
   * @param misfit weighted sum of the squares of the shear that it leaves unexplained
   */
  private record Result(ForceLaw law, double misfit) {}

  private LoopFit(double[][] path, double[][] shear, double rate, double corner, ForceLaw others) {
    this.others = others;
    this.path = path;
    this.rate = rate;
    this.corner = corner;
    this.displacement = highPassed(path);
    this.force = highPassed(PathForce.unexplained(shear, others, path, rate));
    this.weights = new double[path[0].length];
    double fade = Math.exp(-1 / (rate * NEIGHBOURHOOD));
    for (int row = 1; row < weights.length; row++) {
      weights[row] =
          Math.max(Math.hypot(displacement[0][row], displacement[1][row]), fade * weights[row - 1]);
    }
    for (int row = weights.length - 2; row >= 0; row--) {
      weights[row] = Math.max(weights[row], fade * weights[row + 1]);
    }
    Arrays.setAll(weights, row -> weights[row] * weights[row] * moveInto(row));
  }

  /** For series by axis and then by row, and the path's peak. Empty if the loops show no law. */
  static Optional<ForceLaw> of(
      double[][] path, double[][] shear, double rate, double peak, ForceLaw specified) {
    double corner = Math.min(HIGHEST_CORNER, CORNER_SHARE / specified.effectivePeriod(peak));
    return (specified.dashpots().isEmpty() ? DoubleStream.of(1) : DoubleStream.of(DAMPER_FACTORS))
        .mapToObj(factor -> new LoopFit(path, shear, rate, corner, othersOf(specified, factor)))
        .flatMap(fit -> fit.tryYields(specified.main(), peak))
        .filter(result -> result.law.effectiveStiffness(peak) > 0)
        .min(Comparator.comparingDouble(Result::misfit))
        .map(Result::law);
  }

  /** All of a law but its main part. */
  private static ForceLaw othersOf(ForceLaw law, double damperFactor) {
    return new ForceLaw(
        law.main().times(0), law.loops(), law.times(damperFactor).dashpots(), law.stiffenings());
  }

  private Stream<Result> tryYields(BilinearLaw specified, double peak) {
    return DoubleStream.of(YIELD_FACTORS)
        .map(factor -> factor * specified.yieldDisplacement())
        .filter(yield -> yield < peak / 2)
        .mapToObj(yield -> tryYield(yield, specified.postYieldStiffness() == 0));
  }

  private double moveInto(int row) {
    return row == 0
        ? 0
        : Math.hypot(path[0][row] - path[0][row - 1], path[1][row] - path[1][row - 1]);
  }

  private Result tryYield(double yield, boolean flatSlider) {
    double[][] state = highPassed(PathForce.hystereticState(path, yield));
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
    BilinearLaw main = new BilinearLaw(strength, stiffness, yield);
    return new Result(
        new ForceLaw(main, others.loops(), others.dashpots(), others.stiffenings()),
        product(force, force) - stiffness * dv - strength * zv);
  }

  private double[][] highPassed(double[][] series) {
    return Stream.of(series[0], series[1])
        .map(axis -> Signals.highPassedIntegral(axis, rate, corner, 0))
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
