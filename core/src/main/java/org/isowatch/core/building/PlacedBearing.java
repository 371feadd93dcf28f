package org.isowatch.core.building;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * One bearing of a layer, as {@link BearingLayout} names and places it.
 *
 * @param name unique in its layer
 * @param positionKnown false if it was put on an assumed grid
 * @param group null where the building file lists no bearings
 */
@ApiStatus.Internal
public record PlacedBearing(
    String name, Point position, boolean positionKnown, @Nullable BearingGroup group) {}
