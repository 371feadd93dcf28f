package org.isowatch.core.unit;

import java.util.Locale;

/** What a quantity measures. */
public enum Dimension {
  LENGTH,
  MASS,
  TIME,
  VELOCITY,
  ACCELERATION,
  FORCE,
  STIFFNESS,
  ENERGY,
  RATIO,
  TEMPERATURE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
