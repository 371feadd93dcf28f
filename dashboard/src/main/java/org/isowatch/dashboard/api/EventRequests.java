package org.isowatch.dashboard.api;

import java.time.Instant;

/** The way to the archive, which may be in another process. */
public interface EventRequests {
  /** Until the broker is up. */
  EventRequests NONE = (building, from, until, simulated) -> false;

  /**
   * Asks for an event to be made of a stretch; returns whether the request is known to be on its
   * way.
   */
  boolean send(String building, Instant from, Instant until, boolean simulated);
}
