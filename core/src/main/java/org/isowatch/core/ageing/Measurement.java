package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import org.isowatch.core.json.Json;
import org.jetbrains.annotations.ApiStatus;

/**
 * One value of a building's long-term record, SI.
 *
 * @param name of the mode, level or channel
 * @param value NaN if it is unknown, and then it is not stored
 */
public record Measurement(Kind kind, String name, Instant time, double value) {

  /** What is measured every hour. */
  public enum Kind {
    /** Of a mode, Hz. */
    FREQUENCY,
    /** Of a mode, as a fraction of critical. */
    DAMPING,
    /** The hour's mean, °C. */
    TEMPERATURE,
    /** The hour's peak on a level's horizontal channels, m/s². */
    ACCELERATION,
    /** The hour's mean of a displacement sensor, m. */
    OFFSET,
    /** How many times in the hour a level was shaken, as by traffic, doors and machines. */
    @ApiStatus.Internal
    DISTURBANCES;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }
}
