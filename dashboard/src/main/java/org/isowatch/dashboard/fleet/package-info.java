/**
 * Keeps each building's present status in memory, and pushes changes to WebSocket clients. It
 * starts at {@link org.isowatch.dashboard.fleet.Fleet}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.fleet;
