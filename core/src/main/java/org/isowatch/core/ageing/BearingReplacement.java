package org.isowatch.core.ageing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jetbrains.annotations.ApiStatus;

/**
 * A new bearing took the place of a named one.
 *
 * @param date in the building's time zone
 * @param name of whoever entered it
 */
@ApiStatus.Internal
public record BearingReplacement(
    LocalDate date, Instant recorded, String name, String layer, String bearing, String notes) {

  /** Whether both are of one place on one day. */
  public boolean repeats(BearingReplacement other) {
    return date.equals(other.date) && layer.equals(other.layer) && bearing.equals(other.bearing);
  }

  /**
   * When the life of the bearing that now stands in a place began; empty if it is the first. That
   * is the start of the day, so an earthquake on that day counts against the new bearing.
   */
  static Optional<Instant> startOfLife(
      List<BearingReplacement> all, String layer, String bearing, ZoneId zone) {
    return all.stream()
        .filter(each -> each.layer.equals(layer) && each.bearing.equals(bearing))
        .map(each -> each.date.atStartOfDay(zone).toInstant())
        .max(Comparator.naturalOrder());
  }
}
