package org.isowatch.core.building;

import org.isowatch.core.design.ForceLaw;
import org.jetbrains.annotations.ApiStatus;

/**
 * How far age, temperature, load and manufacture may take a device from its nominal properties
 * (7.5.1), as factors on them. Strength is F0, friction or a viscous damper's force; stiffness is
 * k2.
 */
@ApiStatus.Internal
public record PropertyBounds(
    double lowerStrength, double upperStrength, double lowerStiffness, double upperStiffness) {
  public static final PropertyBounds NONE = new PropertyBounds(1, 1, 1, 1);

  public ForceLaw applyTo(ForceLaw nominal, Bound bound) {
    return switch (bound) {
      case LOWER -> nominal.modified(lowerStrength, lowerStiffness);
      case NOMINAL -> nominal;
      case UPPER -> nominal.modified(upperStrength, upperStiffness);
    };
  }
}
