package org.isowatch.core.duty;

import java.time.Instant;
import org.isowatch.core.building.Severity;

/**
 * A person's word that they have seen an alert.
 *
 * @param level that of the alert when it was seen; a higher one must be acknowledged anew
 */
public record Acknowledgement(
    String alert, String building, String name, String note, Instant time, Severity level) {

  public boolean covers(Severity reached) {
    return !reached.exceeds(level);
  }
}
