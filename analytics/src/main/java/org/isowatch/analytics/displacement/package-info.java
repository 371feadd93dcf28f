/**
 * Estimates the displacement across an isolation layer or storeys from accelerations. {@link
 * SpanFilter} is the Kalman filter of both paths, and {@link Smoother} its backward pass.
 */
@ApiStatus.Internal
@NullMarked
package org.isowatch.analytics.displacement;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
