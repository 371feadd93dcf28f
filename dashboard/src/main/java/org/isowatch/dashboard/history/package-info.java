/**
 * Reads a building's long-term record from the catalogue and the time series. The history page, the
 * yearly report and an event's frequency shift come from it.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.dashboard.history;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
