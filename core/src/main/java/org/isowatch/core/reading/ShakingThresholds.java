package org.isowatch.core.reading;

import org.isowatch.core.unit.Unit;
import org.jetbrains.annotations.ApiStatus;

/** How far an accelerometer must depart from its offset, m/s², for that to count as shaking. */
@ApiStatus.Internal
public final class ShakingThresholds {
  /** Nothing weaker is shaking, however quiet the sensor. */
  public static final double WEAKEST = 0.003 * Unit.GRAVITY;

  /** Whatever the noise has been, this much is shaking. */
  public static final double STRONG = 0.02 * Unit.GRAVITY;

  /** Between the two, the threshold is this many times the noise's root mean square. */
  public static final double NOISE_FACTOR = 6;

  private ShakingThresholds() {}

  public static double forNoise(double noise) {
    return Math.min(STRONG, Math.max(WEAKEST, NOISE_FACTOR * noise));
  }
}
