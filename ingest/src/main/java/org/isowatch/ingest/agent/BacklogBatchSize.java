package org.isowatch.ingest.agent;

import java.time.Duration;

/**
 * How much backlog to send at once. A fresh frame may have to wait behind a parcel, so parcels grow
 * only while they take little longer than the link's shortest round trip.
 */
final class BacklogBatchSize {
  private static final int SMALLEST = 2 << 10;
  private static final int LARGEST = 256 << 10;
  private static final Duration GROW_BELOW = Duration.ofMillis(100);
  private static final Duration SHRINK_ABOVE = Duration.ofMillis(250);

  private int bytes = SMALLEST;
  private long shortestTrip = Long.MAX_VALUE;

  int bytes() {
    return bytes;
  }

  /** Learns from a message that was acknowledged after so many nanoseconds. */
  void acknowledged(BrokerMessage message, long trip) {
    shortestTrip = Math.min(shortestTrip, trip);
    if (message.kind() != BrokerMessage.Kind.BACKLOG) {
      return;
    }
    long queueing = trip - shortestTrip;
    if (queueing > SHRINK_ABOVE.toNanos()) {
      bytes = Math.max(SMALLEST, bytes / 2);
    } else if (queueing < GROW_BELOW.toNanos()) {
      bytes = Math.min(LARGEST, Math.max(bytes, 2 * message.value().length));
    }
  }
}
