package org.isowatch.core.building;

import org.jetbrains.annotations.ApiStatus;

/**
 * How far a sensor may be from its description. Each is the half-width of a 95 % interval.
 *
 * @param gain as a share
 * @param azimuth rad
 * @param clock s
 * @param tilt rad, by which strong shaking may turn it for good
 */
@ApiStatus.Internal
public record Tolerances(double gain, double azimuth, double clock, double tilt) {
  /** Ours: a factory calibration, a direction set by the walls, and a clock set over a network. */
  public static final Tolerances USUAL =
      new Tolerances(0.02, Math.toRadians(3), 0.005, Math.toRadians(0.02));

  /** A half-width over the standard deviation. */
  public static final double COVERAGE_FACTOR = 1.96;
}
