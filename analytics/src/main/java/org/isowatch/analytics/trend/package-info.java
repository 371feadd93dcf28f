/**
 * Finds lasting changes in years of natural frequencies, allowing for temperature. Start at {@link
 * Trend}.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.trend;
