/**
 * Tracks an event's peak displacements, drifts, accelerations and shears. {@link Demands} checks
 * them against the building's limits, for both paths.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.demand;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
