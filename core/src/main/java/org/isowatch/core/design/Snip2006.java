package org.isowatch.core.design;

import java.util.stream.DoubleStream;
import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/** The displacement rules of the earlier code, SNiP KR 20-03:2006, 6.9 to 6.11. */
public final class Snip2006 {
  /** Table 1: Cv at intensities 7, 8 and 9, for ground faster than each of {@link #VELOCITIES}. */
  private static final double[][] COEFFICIENTS = {
    {0.12, 0.16, 0.51},
    {0.15, 0.20, 0.48},
    {0.25, 0.32, 0.56},
    {0.32, 0.40, 0.64},
    {0.50, 0.64, 0.96}
  };

  private static final double[] VELOCITIES = {1500, 760, 350, 180};

  /** Table 2: the factor B at each damping. */
  private static final double[] DAMPINGS = {0.02, 0.05, 0.10, 0.20, 0.30, 0.40, 0.50};

  private static final double[] FACTORS = {0.8, 1.0, 1.2, 1.5, 1.7, 1.9, 2.0};
  private static final double TWIST_MARGIN = 1.1;

  private Snip2006() {}

  /** Cv for an intensity of 7, 8 or 9, and the ground's shear-wave velocity in m/s. */
  public static double seismicCoefficient(int intensity, double shearWaveVelocity) {
    int row = (int) DoubleStream.of(VELOCITIES).filter(bound -> shearWaveVelocity <= bound).count();
    return COEFFICIENTS[row][intensity - 7];
  }

  /** D = g·Cv·T/(4π²·B), m, its formula (1). */
  public static double displacement(double seismicCoefficient, double period, double damping) {
    return Unit.GRAVITY
        * seismicCoefficient
        * period
        / (4 * Math.PI * Math.PI * dampingFactor(damping));
  }

  /** B, linear between the rows of Table 2. */
  static double dampingFactor(double damping) {
    for (int row = 1; row < DAMPINGS.length; row++) {
      if (damping <= DAMPINGS[row]) {
        double share =
            Math.max(0, damping - DAMPINGS[row - 1]) / (DAMPINGS[row] - DAMPINGS[row - 1]);
        return FACTORS[row - 1] + share * (FACTORS[row] - FACTORS[row - 1]);
      }
    }
    return FACTORS[FACTORS.length - 1];
  }

  /**
   * Whether Cv is Table 1's for hard rock at intensity 9, which is above softer rock's and may be a
   * misprint.
   */
  @ApiStatus.Internal
  public static boolean isOutOfOrder(double seismicCoefficient) {
    return seismicCoefficient == COEFFICIENTS[0][2];
  }

  /**
   * 1.1·(1 + 12·e·y/(b² + d²)), as 6.11 is worded, for a plan of b by d and a bearing y off centre.
   */
  public static double twistFactor(
      double eccentricity, double distance, double width, double length) {
    return TWIST_MARGIN * (1 + 12 * eccentricity * distance / (width * width + length * length));
  }
}
