package org.isowatch.alerts.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.isowatch.core.reading.Reading;

/** Finds a station whose data is steadily stamped far from the time of its arrival. */
final class ClockOffset {
  /** Long records, and the wait for a slow channel, explain less than this. */
  private static final Duration NOTABLE = Duration.ofSeconds(45);

  /** It must stay within this, for this long. A station that is catching up does not. */
  private static final Duration STEADY = Duration.ofSeconds(20);

  private Duration reference = Duration.ZERO;
  private Instant since = Instant.MAX;

  /** The newest sample's time minus that of its arrival, if it is a fault. */
  Optional<Duration> accept(Reading reading) {
    Duration offset = Duration.between(reading.received(), reading.time());
    if (offset.minus(reference).abs().compareTo(STEADY) > 0 || since.isAfter(reading.received())) {
      reference = offset;
      since = reading.received();
    }
    boolean lasting = !reading.received().isBefore(since.plus(STEADY));
    return lasting && offset.abs().compareTo(NOTABLE) > 0 ? Optional.of(offset) : Optional.empty();
  }
}
