/**
 * Finds lasting changes in years of natural frequencies, allowing for temperature. Start at {@link
 * Trend}.
 */
@NullMarked
package org.isowatch.analytics.trend;

import org.jspecify.annotations.NullMarked;
