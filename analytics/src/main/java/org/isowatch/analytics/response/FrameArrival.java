package org.isowatch.analytics.response;

import java.time.Instant;

/**
 * How the frame that is being worked on arrived.
 *
 * @param alreadyReported true while a restarted monitor catches up on what it told before
 */
record FrameArrival(Instant received, boolean simulated, boolean alreadyReported) {}
