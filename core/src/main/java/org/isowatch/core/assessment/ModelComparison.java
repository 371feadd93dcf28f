package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.stream.Stream;
import org.isowatch.core.json.Json;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What a model of the building, with its specified properties, does under an event's recorded
 * ground motion. It is a model's forecast, and no verdict rests on it.
 *
 * @param absent why the model was not run, in which case every figure is unknown; else null
 * @param from the start of the part of the record that drove the model
 * @param displacement of the lowest layer's centre
 * @param topLevel the highest instrumented level, at which the accelerations are compared
 * @param baseShear through the lowest layer; unknown without masses
 * @param fixedBaseShear at the same place with the isolation locked and the storeys elastic
 * @param fixedBasePeriodAssumed true if the building file gives none
 * @param oneDirection true if the building is monitored, and so was shaken, along one axis only
 */
@ApiStatus.Internal
public record ModelComparison(
    @Nullable Absence absent,
    @JsonProperty("from_s") double from,
    @JsonProperty("to_s") double to,
    @JsonProperty("displacement_m") Pair displacement,
    @Nullable String topLevel,
    @JsonProperty("top_acceleration_m_s2") Pair topAcceleration,
    @JsonProperty("base_shear_n") Pair baseShear,
    @JsonProperty("fixed_base_shear_n") double fixedBaseShear,
    @JsonProperty("fixed_base_period_s") double fixedBasePeriod,
    boolean fixedBasePeriodAssumed,
    boolean oneDirection) {
  /** A model that is off by more than this factor, either way, is not close. */
  private static final double CLOSE = 1.25;

  /** How well the model reproduced the peaks that were measured. */
  public enum Agreement {
    CLOSE,
    POOR,
    /** Too little was measured to tell. */
    UNKNOWN;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }

  /** Why an event has no model's figures. */
  public enum Absence {
    NOT_ISOLATED,
    WEAK_SHAKING,
    /** The lowest level lacks a horizontal direction that is monitored, or both. */
    GROUND_NOT_MONITORED,
    /** The ground's record has a gap or doubtful values, or lacks its start or its end. */
    GROUND_INCOMPLETE,
    /** The model would take too long, or could not be run. */
    NOT_COMPUTED;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }

  /**
   * A peak resultant. The measured one is unknown if data was lost, or if an impact overstates it.
   */
  public record Pair(double model, double measured) {
    public static final Pair UNKNOWN = new Pair(Double.NaN, Double.NaN);

    /** The model's over the measured. */
    @JsonProperty
    public double ratio() {
      return model / measured;
    }
  }

  public static ModelComparison absentBecause(Absence reason) {
    double unknown = Double.NaN;
    return new ModelComparison(
        reason,
        unknown,
        unknown,
        Pair.UNKNOWN,
        null,
        Pair.UNKNOWN,
        Pair.UNKNOWN,
        unknown,
        unknown,
        false,
        false);
  }

  /** Poor if any peak is off; close only if none is, and the displacement is among them. */
  @JsonProperty
  public Agreement agreement() {
    boolean off =
        Stream.of(displacement, topAcceleration, baseShear)
            .anyMatch(pair -> pair.ratio() > CLOSE || pair.ratio() < 1 / CLOSE);
    if (off) {
      return Agreement.POOR;
    }
    // A building without isolation has no displacement in the model either.
    Pair decisive = Double.isNaN(displacement.model()) ? topAcceleration : displacement;
    return Double.isNaN(decisive.ratio()) ? Agreement.UNKNOWN : Agreement.CLOSE;
  }

  /** The model's base shear on a fixed base over the measured one. */
  @JsonProperty
  public double shearReduction() {
    return fixedBaseShear / baseShear.measured();
  }
}
