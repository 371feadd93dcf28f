package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.function.ToDoubleFunction;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.building.Tolerances;

/** Adds up the variances of a displacement over its axes, by their causes. */
final class ErrorSum {
  /** In simulations, the errors from noise and tilt are these shares of what the filters assume. */
  private static final double LAYER_SHARE = 0.75;

  private static final double ELASTIC_SHARE = 1.3;
  private static final double YIELDING_SHARE = 1.5;

  /** Those of twist are this share again. */
  private static final double TWIST_SHARE = 0.45;

  private final SpanSensors sensors;
  private double gain;
  private double azimuth;
  private double skew;
  private double tilt;
  private double noise;

  ErrorSum(SpanSensors sensors) {
    this.sensors = sensors;
  }

  /** Takes one axis's smoothed estimate, and the same from a filter that allowed no tilt. */
  void addFiltered(
      int axis, double weight, Smoother.Estimate estimate, Smoother.Estimate untilted) {
    double[] deviations = sensors.errors().deviations(axis);
    // An error θ of prior variance s² leaves cov(d, θ)·θ/s² in the smoothed displacement.
    ToDoubleFunction<Leak> left =
        leak ->
            deviations[State.of(leak)] > 0
                ? square(estimate.covariance()[State.of(leak)] / deviations[State.of(leak)])
                : 0;
    double ofGain = left.applyAsDouble(Leak.LOWER_GAIN) + left.applyAsDouble(Leak.UPPER_GAIN);
    double ofAzimuth =
        left.applyAsDouble(Leak.LOWER_AZIMUTH) + left.applyAsDouble(Leak.UPPER_AZIMUTH);
    double ofSkew = left.applyAsDouble(Leak.SKEW);
    double rest = Math.max(0, estimate.variance() - ofGain - ofAzimuth - ofSkew);
    double ofTilt =
        Math.min(
            rest,
            Math.max(0, estimate.variance() - untilted.variance())
                + left.applyAsDouble(Leak.VERTICAL));
    double share = axis == Axes.TWIST ? TWIST_SHARE : 1;
    gain += square(weight) * ofGain;
    azimuth += square(weight) * ofAzimuth;
    skew += square(weight) * ofSkew;
    tilt += square(share * weight) * ofTilt;
    noise += square(share * weight) * (rest - ofTilt);
  }

  /** Takes standard deviations, m, of which the filter knows nothing. */
  void addUnfiltered(double ofGain, double ofAzimuth) {
    gain += square(ofGain);
    azimuth += square(ofAzimuth);
  }

  ErrorBudget budget(boolean yielding) {
    double real =
        sensors.span().isLayer() ? LAYER_SHARE : yielding ? YIELDING_SHARE : ELASTIC_SHARE;
    return new ErrorBudget(
        halfWidth(gain),
        halfWidth(azimuth),
        halfWidth(skew),
        real * halfWidth(tilt),
        real * halfWidth(noise),
        0);
  }

  private static double halfWidth(double variance) {
    return Tolerances.COVERAGE_FACTOR * Math.sqrt(variance);
  }
}
