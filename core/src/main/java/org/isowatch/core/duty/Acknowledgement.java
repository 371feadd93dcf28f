package org.isowatch.core.duty;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.isowatch.core.building.Severity;

/**
 * A person's word that they have seen an alert.
 *
 * @param level that of the alert when it was seen; a higher one must be acknowledged anew
 */
public record Acknowledgement(
    String alert, String building, String name, String note, Instant time, Severity level) {

  public Acknowledgement {
    requireNonNull(alert, "alert");
    requireNonNull(building, "building");
    requireNonNull(time, "time");
    requireNonNull(level, "level");
  }

  public boolean covers(Severity reached) {
    return !reached.exceeds(level);
  }
}
