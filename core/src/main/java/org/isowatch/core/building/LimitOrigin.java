package org.isowatch.core.building;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.json.Json;
import org.jetbrains.annotations.ApiStatus;

/** Who set a limit. */
@ApiStatus.Internal
public enum LimitOrigin {
  /** The building file states it. */
  DESIGNER,
  /** A clause of a standard gives it. */
  CODE,
  /** Neither does, so isowatch assumed it. */
  ASSUMED;

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
