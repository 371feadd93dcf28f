package org.isowatch.app.archive;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Duration;
import java.time.Instant;
import org.isowatch.app.kafka.Topic;

/**
 * Backlog that may hold an earthquake, which the archive asks to have looked at.
 *
 * @param frameOffset of the last frame that the search must wait for
 * @param requested true if an operator wants an event of it, whatever it holds
 */
public record LateShaking(
    String building,
    Instant from,
    Instant to,
    boolean simulated,
    long frameOffset,
    @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean requested) {
  public static final Topic<LateShaking> TOPIC =
      new Topic<>("isowatch.late-shaking", LateShaking.class, Duration.ofDays(30));

  /** One that the archive found by itself. */
  public LateShaking(
      String building, Instant from, Instant to, boolean simulated, long frameOffset) {
    this(building, from, to, simulated, frameOffset, false);
  }
}
