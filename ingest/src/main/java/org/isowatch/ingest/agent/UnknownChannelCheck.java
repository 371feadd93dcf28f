package org.isowatch.ingest.agent;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Notices a source none of whose channels is a sensor, which means that the names disagree.
 * Channels of no sensor beside those of one are usual, and no trouble.
 */
final class UnknownChannelCheck {
  private static final Duration GRACE = Duration.ofSeconds(10);

  private boolean sawSensor;
  private @Nullable String first;
  private Instant since = Instant.MAX;

  /** Returns the complaint, once one is due. */
  Optional<String> note(String channel, boolean isSensor, Instant now) {
    sawSensor |= isSensor;
    if (first == null) {
      first = channel;
      since = now;
    }
    return sawSensor || Duration.between(since, now).compareTo(GRACE) < 0
        ? Optional.empty()
        : Optional.of(
            "none of its channels, such as %s, is a sensor in service in the building file. Make the names agree."
                .formatted(first));
  }
}
