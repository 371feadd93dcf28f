package org.isowatch.core.duty;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * How one message to one recipient stands. A later one with the same id replaces it.
 *
 * @param alert the id of an alert, of a test message, or {@link #ofAssessment}
 * @param building null for a test message
 * @param escalation true if it was sent because nobody had acknowledged the alert
 */
public record Delivery(
    String id,
    String alert,
    @Nullable String building,
    String recipient,
    String channel,
    int update,
    boolean escalation,
    State state,
    int attempts,
    Instant time,
    @Nullable String error) {

  /** Every state but the first is final. */
  public enum State {
    PENDING,
    SENT,
    FAILED,
    MERGED,
    MUTED;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }

  /** The id under which an event's assessment is delivered. */
  public static String ofAssessment(String event) {
    return event + "-assessment";
  }
}
