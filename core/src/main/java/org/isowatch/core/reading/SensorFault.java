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
    DISTURBED,
    /** A short hole in the samples. */
    GAP,
    /** Two different values for the same time. */
    OVERLAP,
    /** Too far behind the other channels to be waited for. */
    DELAYED,
    /**
     * Time stamps that jump, lie far from the other channels', or are doubted by their recorder.
     */
    CLOCK,
    /** A lone wrong sample. */
    SPIKE,
    /** A sudden change of offset. */
    STEP,
    /** Too much noise to tell shaking from rest. */
    NOISY,
    /** Values of an impossible size, or out of scale with the other sensors'. */
    GAIN,
    /** The opposite sign to what the other sensors show. */
    REVERSED,
    /** The recorder says that the samples hold a calibration signal. */
    CALIBRATION;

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
