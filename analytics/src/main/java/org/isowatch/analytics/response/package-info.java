/**
 * The entry points for computing a building's response to shaking. {@link BuildingMonitor} runs the
 * live path on frames, and {@link Assessor} the final path on a record.
 */
@NullMarked
package org.isowatch.analytics.response;

import org.jspecify.annotations.NullMarked;
