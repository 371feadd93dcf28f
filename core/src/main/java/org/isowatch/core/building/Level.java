package org.isowatch.core.building;

import org.jspecify.annotations.Nullable;

/**
 * A floor, slab or foundation.
 *
 * @param mass kg
 * @param accelerationLimit m/s², in place of the building's limit
 * @param shearLimit capacity of the storey below this level times its ductility factor, N
 */
public record Level(
    String id,
    double elevation,
    @Nullable Double mass,
    @Nullable Double accelerationLimit,
    @Nullable Double shearLimit) {}
