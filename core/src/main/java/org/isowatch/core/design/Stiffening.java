package org.isowatch.core.design;

import org.jetbrains.annotations.ApiStatus;

/**
 * A spring that acts only beyond a displacement, as when a pendulum's slider meets its rim.
 *
 * @param onset m
 */
@ApiStatus.Internal
public record Stiffening(double onset, double stiffness) {
  /** Its force over a resultant displacement, m. */
  public double secantStiffness(double displacement) {
    return displacement > onset ? stiffness * (1 - onset / displacement) : 0;
  }

  public Stiffening times(double factor) {
    return new Stiffening(onset, factor * stiffness);
  }
}
