package org.isowatch.app.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.FleetHandler;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.StandingFault;

/**
 * What a monitor commits beside the offset at which its warm-up starts.
 *
 * @param reportedUntil frames before this offset have been reported in full
 * @param nothingOpenAt no event that was reported before this time is still open
 * @param standingFaults of the channels that it leaves out
 */
record MonitorCheckpoint(
    long reportedUntil, Instant nothingOpenAt, List<StandingFault> standingFaults) {
  /** More than the clocks of this machine and the broker differ by. */
  private static final Duration MARGIN = Duration.ofMinutes(10);

  /** A broker refuses a commit with more than 4096 characters of text. */
  private static final int LONGEST_FAULTS = 4000;

  /** A recent time, for a monitor that has no event open. */
  static Instant lately() {
    return Instant.now().minus(MARGIN);
  }

  /** The text is both numbers and any faults as JSON, or the offset alone, or empty. */
  static MonitorCheckpoint of(FleetHandler.StartOffset start) {
    OffsetAndMetadata committed = start.committed();
    if (committed == null) {
      return new MonitorCheckpoint(0, lately(), List.of());
    }
    String[] numbers = committed.metadata().split(" ", 3);
    long reportedUntil = numbers[0].isEmpty() ? committed.offset() : Long.parseLong(numbers[0]);
    return new MonitorCheckpoint(
        Math.min(reportedUntil, start.end()),
        Instant.ofEpochMilli(numbers.length > 1 ? Long.parseLong(numbers[1]) : 0),
        numbers.length > 2 ? List.of(Json.read(numbers[2], StandingFault[].class)) : List.of());
  }

  OffsetAndMetadata at(long offset) {
    List<StandingFault> kept = standingFaults;
    // The alerts of those that do not fit still stand, and the next shaking finds them again.
    while (!kept.isEmpty() && Json.write(kept).length() > LONGEST_FAULTS) {
      kept = kept.subList(0, kept.size() - 1);
    }
    String faults = kept.isEmpty() ? "" : " " + Json.write(kept);
    return new OffsetAndMetadata(
        offset, reportedUntil + " " + nothingOpenAt.toEpochMilli() + faults);
  }
}
