package org.isowatch.app.monitor;

import java.time.Duration;
import java.time.Instant;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.FleetHandler;

/**
 * What a monitor commits beside the offset at which its warm-up starts.
 *
 * @param reportedUntil frames before this offset have been reported in full
 * @param nothingOpenAt no event that was reported before this time is still open
 */
record MonitorCheckpoint(long reportedUntil, Instant nothingOpenAt) {
  /** More than the clocks of this machine and the broker differ by. */
  private static final Duration MARGIN = Duration.ofMinutes(10);

  /** A recent time, for a monitor that has no event open. */
  static Instant lately() {
    return Instant.now().minus(MARGIN);
  }

  /** The text is both numbers, or the offset alone, or empty. */
  static MonitorCheckpoint of(FleetHandler.StartOffset start) {
    OffsetAndMetadata committed = start.committed();
    if (committed == null) {
      return new MonitorCheckpoint(0, lately());
    }
    String[] numbers = committed.metadata().split(" ", -1);
    long reportedUntil = numbers[0].isEmpty() ? committed.offset() : Long.parseLong(numbers[0]);
    return new MonitorCheckpoint(
        Math.min(reportedUntil, start.end()),
        Instant.ofEpochMilli(numbers.length > 1 ? Long.parseLong(numbers[1]) : 0));
  }

  OffsetAndMetadata at(long offset) {
    return new OffsetAndMetadata(offset, reportedUntil + " " + nothingOpenAt.toEpochMilli());
  }
}
