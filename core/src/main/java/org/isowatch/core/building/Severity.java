package org.isowatch.core.building;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.json.Json;

/** How near a limit is, from far to reached. */
public enum Severity {
  NONE,
  WATCH,
  WARNING,
  ALARM;

  public boolean exceeds(Severity other) {
    return compareTo(other) > 0;
  }

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
