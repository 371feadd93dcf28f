package org.isowatch.analytics.spectra;

import java.util.stream.DoubleStream;
import org.isowatch.core.assessment.IntensityMeasures;
import org.isowatch.core.unit.Unit;

/** Computes the intensity measures of one component. */
public final class Intensity {
  /** Velocity from a record that does not end at rest is high-passed here, Hz. */
  private static final double VELOCITY_CORNER = 0.05;

  /** A record ends at rest when its last velocity is within this share of its peak. */
  private static final double AT_REST = 0.05;

  private Intensity() {}

  /** For accelerations in m/s² from which any offset has been removed. */
  public static IntensityMeasures of(double[] acceleration, double rate) {
    double[] squares =
        Signals.integral(DoubleStream.of(acceleration).map(value -> value * value).toArray(), rate);
    double[] magnitudes =
        Signals.integral(DoubleStream.of(acceleration).map(Math::abs).toArray(), rate);
    double total = squares[squares.length - 1];
    double duration =
        DoubleStream.of(squares).filter(sum -> sum > 0.05 * total && sum <= 0.95 * total).count()
            / rate;
    return new IntensityMeasures(
        Signals.peak(acceleration),
        peakVelocity(acceleration, rate),
        Math.PI / (2 * Unit.GRAVITY) * total,
        magnitudes[magnitudes.length - 1],
        duration);
  }

  private static double peakVelocity(double[] acceleration, double rate) {
    double[] velocity = Signals.integral(acceleration, rate);
    double peak = Signals.peak(velocity);
    boolean corrected = Math.abs(velocity[velocity.length - 1]) <= AT_REST * peak;
    return corrected
        ? peak
        : Signals.peak(Signals.highPassedIntegral(acceleration, rate, VELOCITY_CORNER, 1));
  }
}
