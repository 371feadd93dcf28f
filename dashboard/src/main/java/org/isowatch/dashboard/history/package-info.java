/**
 * Reads a building's long-term record from the catalogue and the time series. The history page, the
 * yearly report and an event's frequency shift come from it.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.dashboard.history;
