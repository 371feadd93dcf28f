package org.isowatch.storage.catalogue;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Something that was done or refused.
 *
 * @param user null for a stranger, and for anybody while there are no users
 * @param address the client's, or null for a command
 */
public record AuditEntry(
    Instant time,
    @Nullable String user,
    @Nullable String address,
    String action,
    @Nullable String subject,
    Outcome outcome) {

  /** How an attempt ended. */
  public enum Outcome {
    DONE,
    REFUSED,
    THROTTLED;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }
}
