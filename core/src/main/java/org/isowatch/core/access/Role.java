package org.isowatch.core.access;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.json.Json;

/** What a user may do. Each role may also do all that those before it may. */
public enum Role {
  VIEWER,
  OPERATOR,
  ADMIN;

  public boolean includes(Role other) {
    return compareTo(other) >= 0;
  }

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
