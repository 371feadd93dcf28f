package org.isowatch.core.duty;

import static java.util.Objects.requireNonNull;

import java.time.Instant;

/** A time in which a building's sensor alerts are sent to nobody. */
public record MaintenanceWindow(
    String id, String building, Instant from, Instant until, String name, String reason) {

  public MaintenanceWindow {
    requireNonNull(id, "id");
    requireNonNull(building, "building");
    requireNonNull(from, "from");
    requireNonNull(until, "until");
  }

  public boolean covers(Instant time) {
    return !time.isBefore(from) && time.isBefore(until);
  }
}
