package org.isowatch.core.building;

import org.jspecify.annotations.Nullable;

/**
 * A floor, slab or foundation.
 *
 * @param mass kg
 * @param accelerationLimit m/s², in place of the building's limit
 * @param shearLimit capacity of the storey below this level, N
 * @param ductilityFactor the drift that this storey may reach, over its drift at yield
 * @param verticalAccelerationLimit m/s²
 */
public record Level(
    String id,
    double elevation,
    @Nullable Double mass,
    @Nullable Double accelerationLimit,
    @Nullable Double shearLimit,
    @Nullable Double ductilityFactor,
    @Nullable Double verticalAccelerationLimit) {
  /** With no limit on ductility or on vertical acceleration. */
  public Level(
      String id,
      double elevation,
      @Nullable Double mass,
      @Nullable Double accelerationLimit,
      @Nullable Double shearLimit) {
    this(id, elevation, mass, accelerationLimit, shearLimit, null, null);
  }
}
