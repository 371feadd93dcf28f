/**
 * Keeps each building's present status in memory, and pushes changes to WebSocket clients. It
 * starts at {@link org.isowatch.dashboard.fleet.Fleet}.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.fleet;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
