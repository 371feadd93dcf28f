package org.isowatch.core.unit;

import java.util.Locale;

/** What a quantity measures. */
public enum Dimension {
  LENGTH,
  MASS,
  TIME,
  ACCELERATION,
  FORCE,
  STIFFNESS,
  RATIO,
  TEMPERATURE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
