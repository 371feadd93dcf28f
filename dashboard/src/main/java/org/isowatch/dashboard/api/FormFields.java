package org.isowatch.dashboard.api;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.isowatch.core.duty.Wording;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.http.HttpError;
import org.jspecify.annotations.Nullable;

/** Checks what an operator typed into a request's body. */
final class FormFields {
  private static final int LONGEST_NAME = 100;
  private static final int LONGEST_NOTE = 1000;

  private FormFields() {}

  /** A user's own name; the typed one counts only while there are no users. */
  static String name(ApiCall call, @Nullable String typed) {
    String user = call.caller().name();
    return user != null ? user : required("name", line("name", typed, LONGEST_NAME));
  }

  /** Empty if there is none. */
  static String note(String key, @Nullable String typed) {
    return line(key, typed, LONGEST_NOTE);
  }

  static String required(String key, @Nullable String typed) {
    if (typed == null || typed.isBlank()) {
      throw new HttpError(400, "'" + key + "' is missing.");
    }
    return typed;
  }

  static Instant time(String key, @Nullable String typed) {
    try {
      return OffsetDateTime.parse(required(key, typed)).toInstant();
    } catch (DateTimeParseException malformed) {
      throw new HttpError(
          400, "'" + key + "' must be a time with its zone, such as 2026-03-01T15:00:00+06:00.");
    }
  }

  private static String line(String key, @Nullable String typed, int longest) {
    if (typed != null && typed.length() > longest) {
      throw new HttpError(400, "'" + key + "' may have at most " + longest + " characters.");
    }
    return typed == null ? "" : Wording.oneLine(typed, longest);
  }
}
