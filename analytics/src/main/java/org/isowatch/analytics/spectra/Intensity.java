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

  /** For accelerations in m/s² without offset, which may have been corrected and are then kept. */
  static IntensityMeasures of(double[] acceleration, double rate) {
    double[] velocity = Signals.integral(acceleration, rate);
    boolean corrected = Math.abs(velocity[velocity.length - 1]) <= AT_REST * Signals.peak(velocity);
    return of(acceleration, corrected ? velocity : velocityOfRaw(acceleration, rate), rate);
  }

  /** For accelerations in m/s² without offset, as a sensor gave them. */
  public static IntensityMeasures ofRaw(double[] acceleration, double rate) {
    return of(acceleration, velocityOfRaw(acceleration, rate), rate);
  }

  public static double[] velocityOfRaw(double[] acceleration, double rate) {
    return Signals.highPassedIntegral(acceleration, rate, VELOCITY_CORNER, 1);
  }

  /** MSK-64 from a PGA in m/s²: 7 at 0.1 g and one grade for each doubling, to a tenth. */
  public static double estimatedMsk64(double peakAcceleration) {
    double grade = 7 + Math.log(peakAcceleration / (0.1 * Unit.GRAVITY)) / Math.log(2);
    return Math.rint(10 * Math.max(1, Math.min(12, grade))) / 10;
  }

  private static IntensityMeasures of(double[] acceleration, double[] velocity, double rate) {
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
        Signals.peak(velocity),
        Math.PI / (2 * Unit.GRAVITY) * total,
        magnitudes[magnitudes.length - 1],
        duration);
  }
}
