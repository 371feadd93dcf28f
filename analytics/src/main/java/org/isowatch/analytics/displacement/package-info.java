/**
 * Estimates the displacement across an isolation layer or storeys from accelerations. {@link
 * SpanFilter} is the Kalman filter of both paths, and {@link Smoother} its backward pass.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.displacement;
