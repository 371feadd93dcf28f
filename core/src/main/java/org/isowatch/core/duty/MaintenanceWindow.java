package org.isowatch.core.duty;

import java.time.Instant;

/** A time in which a building's sensor alerts are sent to nobody. */
public record MaintenanceWindow(
    String id, String building, Instant from, Instant until, String name, String reason) {

  public boolean covers(Instant time) {
    return !time.isBefore(from) && time.isBefore(until);
  }
}
