/**
 * Turns late, repeated or mistimed traces into rows on one sample grid. {@link TimestampScreen}
 * admits live traces, and {@link ChannelAligner} makes the rows.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.timing;
