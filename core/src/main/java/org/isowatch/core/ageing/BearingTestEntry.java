package org.isowatch.core.ageing;

import java.time.Instant;
import java.time.LocalDate;
import org.isowatch.core.bearingtest.BearingTest;
import org.jetbrains.annotations.ApiStatus;

/**
 * A bearing's test in a building's history.
 *
 * @param date of the test
 * @param name of whoever entered it
 * @param bearing the specimen's label; tests with one label are compared with each other
 */
@ApiStatus.Internal
public record BearingTestEntry(
    LocalDate date, Instant recorded, String name, String bearing, BearingTest test) {

  public static final int LONGEST_LABEL = 64;

  /** Whether both hold the same cycles of one bearing on one day. */
  public boolean repeats(BearingTestEntry other) {
    return date.equals(other.date)
        && isOfSameBearing(other)
        && test.cycles().equals(other.test.cycles());
  }

  public boolean isOfSameBearing(BearingTestEntry other) {
    return bearing.equalsIgnoreCase(other.bearing);
  }
}
