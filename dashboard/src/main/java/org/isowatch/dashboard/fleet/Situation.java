package org.isowatch.dashboard.fleet;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.storage.catalogue.EventSummary;
import org.jspecify.annotations.Nullable;

/**
 * An earthquake as one user may see it.
 *
 * @param origin null unless a seismic network's origin fits it
 * @param buildings those that recorded it or were silent, the most pressing first
 */
public record Situation(
    String id, Instant start, boolean simulated, @Nullable Origin origin, List<Entry> buildings) {
  /** Where a building's inspection after the earthquake stands. */
  public enum InspectionState {
    /** There is no verdict yet. */
    UNDECIDED,
    NOT_NEEDED,
    DUE,
    /** It is due, and a visit was begun. */
    UNFINISHED,
    DEFECTS,
    FIT;

    @JsonValue
    @Override
    public String toString() {
      return Json.wordFor(this);
    }
  }

  /**
   * One building.
   *
   * @param outcome what this earthquake did to it, whatever has happened since
   * @param status what the fleet shows now; null for a building that is no longer monitored
   * @param event its worst in this earthquake; null if it recorded none
   * @param peakAcceleration of the ground, as it was measured there
   * @param estimate null unless it was silent
   * @param distance from the epicentre
   * @param inspectedAt the time of the visit that {@code inspection} rests on
   */
  public record Entry(
      String id,
      String name,
      @Nullable String location,
      String timezone,
      @Nullable Coordinates coordinates,
      Status outcome,
      @Nullable Status status,
      @Nullable EventSummary event,
      @Nullable Check worstCheck,
      @JsonProperty("pga_m_s2") double peakAcceleration,
      @Nullable ShakingEstimate estimate,
      @JsonProperty("distance_m") double distance,
      InspectionState inspection,
      @Nullable Instant inspectedAt) {}

  /**
   * An earthquake as the list shows it.
   *
   * @param worst the most pressing outcome
   * @param peakAcceleration the largest that was measured
   */
  public record Brief(
      String id,
      Instant start,
      String timezone,
      boolean simulated,
      @Nullable Origin origin,
      Status worst,
      int buildingCount,
      int silentCount,
      @JsonProperty("pga_m_s2") double peakAcceleration) {}

  /** Only for one with buildings. */
  Brief inBrief() {
    return new Brief(
        id,
        start,
        buildings.get(0).timezone(),
        simulated,
        origin,
        buildings.stream().map(Entry::outcome).reduce(Status.OK, Status::or),
        buildings.size(),
        (int) buildings.stream().filter(entry -> entry.estimate != null).count(),
        buildings.stream()
            .mapToDouble(Entry::peakAcceleration)
            .filter(Double::isFinite)
            .max()
            .orElse(Double.NaN));
  }
}
