package org.isowatch.core.duty;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A request to try the way to a recipient.
 *
 * @param recipient null for all
 */
public record TestMessage(String id, @Nullable String recipient, Instant time) {

  public TestMessage {
    requireNonNull(id, "id");
    requireNonNull(time, "time");
  }
}
