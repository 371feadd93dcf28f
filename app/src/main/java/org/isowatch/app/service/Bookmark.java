package org.isowatch.app.service;

import java.time.Duration;
import java.time.Instant;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.FleetRole;

/**
 * What a monitor commits beside the offset at which its warm-up starts.
 *
 * @param settled frames before this offset have been reported in full
 * @param nothingOpenAt no event that was told before this time is still open
 */
record Bookmark(long settled, Instant nothingOpenAt) {
  /** More than the clocks of this machine and the broker differ by. */
  private static final Duration MARGIN = Duration.ofMinutes(10);

  /** A recent time, for a monitor that has no event open. */
  static Instant lately() {
    return Instant.now().minus(MARGIN);
  }

  /** The text is both numbers, or the offset alone, or empty. */
  static Bookmark of(FleetRole.Start start) {
    OffsetAndMetadata committed = start.committed();
    if (committed == null) {
      return new Bookmark(0, lately());
    }
    String[] numbers = committed.metadata().split(" ", -1);
    long settled = numbers[0].isEmpty() ? committed.offset() : Long.parseLong(numbers[0]);
    return new Bookmark(
        Math.min(settled, start.end()),
        Instant.ofEpochMilli(numbers.length > 1 ? Long.parseLong(numbers[1]) : 0));
  }

  OffsetAndMetadata at(long offset) {
    return new OffsetAndMetadata(offset, settled + " " + nothingOpenAt.toEpochMilli());
  }
}
