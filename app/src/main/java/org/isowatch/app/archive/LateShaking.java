package org.isowatch.app.archive;

import java.time.Duration;
import java.time.Instant;
import org.isowatch.app.kafka.Topic;

/**
 * Backlog that may hold an earthquake, which the archive asks to have looked at.
 *
 * @param frameOffset of the last frame that the search must wait for
 */
public record LateShaking(
    String building, Instant from, Instant to, boolean simulated, long frameOffset) {
  public static final Topic<LateShaking> TOPIC =
      new Topic<>("isowatch.late-shaking", LateShaking.class, Duration.ofDays(30));
}
