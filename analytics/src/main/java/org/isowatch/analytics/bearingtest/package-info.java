/**
 * Finds the cycles in a test rig's record of one bearing, and measures each loop. Start at {@link
 * BearingTestAnalysis}.
 */
@org.jetbrains.annotations.ApiStatus.Internal
@org.jspecify.annotations.NullMarked
package org.isowatch.analytics.bearingtest;
