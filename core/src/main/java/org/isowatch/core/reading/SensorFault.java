package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.jetbrains.annotations.ApiStatus;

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

    /** Whether it is over in a moment and mended, so that only its recurrence calls for a visit. */
    @ApiStatus.Internal
    public boolean isPassing() {
      return this == SPIKE || this == STEP || this == DISTURBED || this == GAP;
    }

    /** The kind that a sensor alert's {@code check} names, if it names one. */
    @ApiStatus.Internal
    public static Optional<Kind> ofCheck(String check) {
      return Stream.of(values()).filter(kind -> kind.toString().equals(check)).findFirst();
    }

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
