/**
 * Feeds each building's frames to its live monitor, and publishes readings, spectra and events.
 * Drills have monitors of their own.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.app.monitor;
