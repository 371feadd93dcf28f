/**
 * Feeds each building's frames to its live monitor, and publishes readings, spectra and events.
 * Drills have monitors of their own.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.app.monitor;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
