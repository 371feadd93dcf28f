package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.json.Json;

/** A priority for inspection, from lowest to highest. Never a permit to occupy. */
public enum Verdict {
  OK,
  UNKNOWN,
  INSPECT,
  URGENT;

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
