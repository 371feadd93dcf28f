/**
 * Estimates an event's response while it is still going on. {@link CrossCheckedEvent} feeds each
 * row to a {@link LiveEvent}, leaving out faulty sensors.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.live;
