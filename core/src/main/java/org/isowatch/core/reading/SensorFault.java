package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;

/** Something wrong with one channel. */
public record SensorFault(String channel, Kind kind) {

  /** The ways in which a channel fails. */
  public enum Kind {
    /** No samples, for longer than can be bridged. */
    MISSING,
    /** The same value over and over. */
    DEAD,
    /** At the sensor's full scale. */
    CLIPPED,
    /** A disturbance that no other level felt. */
    DISTURBED;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }

  /** What is wrong and what to do about it. */
  public String describe(Language language) {
    return language.say("fault." + kind, channel);
  }
}
