/**
 * The entry points for computing a building's response to shaking. {@link BuildingMonitor} runs the
 * live path on frames, and {@link Assessor} the final path on a record.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.response;
