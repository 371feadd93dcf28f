package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;

/** A wait. A clock that is set back ends it, and so cannot make an alarm wait longer. */
record Delay(Instant from, Duration length) {
  static final Delay NONE = new Delay(Instant.EPOCH, Duration.ZERO);

  boolean isActiveAt(Instant now) {
    return !now.isBefore(from) && now.isBefore(from.plus(length));
  }

  /** This one or the other, which starts now, whichever ends later. */
  Delay atLeast(Delay other) {
    return isActiveAt(other.from) && from.plus(length).isAfter(other.from.plus(other.length))
        ? this
        : other;
  }
}
