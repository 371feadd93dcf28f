/** A building's response: live in {@link BuildingMonitor}, final in {@link Assessor}. */
@NullMarked
package org.isowatch.analytics.response;

import org.jspecify.annotations.NullMarked;
