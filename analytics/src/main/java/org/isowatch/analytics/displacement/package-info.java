/**
 * Estimates the displacement across an isolation layer or storeys from accelerations. {@link
 * SpanFilter} does so live and {@link SpanEstimate} for a whole record, both with a {@link
 * HypothesisBank} of Kalman filters.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.displacement;
