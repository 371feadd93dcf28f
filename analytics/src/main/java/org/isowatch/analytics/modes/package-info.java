/**
 * Natural frequencies, damping and mode shapes from ambient vibration. {@link ModeFinder}
 * identifies them, and {@link ModeTracker} follows them over time.
 */
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.modes;
