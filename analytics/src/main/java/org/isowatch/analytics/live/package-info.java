/**
 * Estimates an event's response while it is still going on. {@link CrossCheckedEvent} feeds each
 * row to a {@link LiveEvent}, leaving out faulty sensors.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.live;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
