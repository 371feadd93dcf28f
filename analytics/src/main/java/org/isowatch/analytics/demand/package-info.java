/**
 * Tracks an event's peak displacements, drifts, accelerations and shears. {@link Demands} checks
 * them against the building's limits, for both paths.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.demand;
