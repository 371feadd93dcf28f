/**
 * Turns late, repeated or mistimed traces into rows on one sample grid. {@link TimestampScreen}
 * admits live traces, and {@link ChannelAligner} makes the rows.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.timing;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
