package org.isowatch.dashboard.fleet;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;

/** What the fleet shows for a building, the most pressing first. Only the last is green. */
public enum Status {
  ALARM,
  URGENT,
  WARNING,
  INSPECT,
  NO_DATA,
  UNKNOWN,
  WATCH,
  SHAKING,
  ASSESSING,
  AGEING,
  SENSOR_FAULT,
  /** All its sensors are triggered: nothing is known to be wrong, but nothing is seen live. */
  STANDBY,
  OK;

  static Status of(Severity severity) {
    return switch (severity) {
      case ALARM -> ALARM;
      case WARNING -> WARNING;
      case WATCH -> WATCH;
      case NONE -> OK;
    };
  }

  static Status of(Verdict verdict) {
    return switch (verdict) {
      case URGENT -> URGENT;
      case INSPECT -> INSPECT;
      case UNKNOWN -> UNKNOWN;
      case OK -> OK;
    };
  }

  Status or(Status other) {
    return compareTo(other) <= 0 ? this : other;
  }

  @JsonValue
  @Override
  public String toString() {
    return Json.wordFor(this);
  }
}
