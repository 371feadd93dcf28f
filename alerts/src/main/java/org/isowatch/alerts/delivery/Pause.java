package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;

/** A wait. A clock that is set back ends it, and so cannot make an alarm wait longer. */
record Pause(Instant from, Duration length) {
  static final Pause NONE = new Pause(Instant.EPOCH, Duration.ZERO);

  boolean holdsAt(Instant now) {
    return !now.isBefore(from) && now.isBefore(from.plus(length));
  }

  /** This one or the other, which starts now, whichever ends later. */
  Pause atLeast(Pause other) {
    return holdsAt(other.from) && from.plus(length).isAfter(other.from.plus(other.length))
        ? this
        : other;
  }
}
