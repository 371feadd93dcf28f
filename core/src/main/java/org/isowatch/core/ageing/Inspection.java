package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * One visit to a building.
 *
 * @param time of the visit
 * @param recorded when it was entered; it settles only what was known by then
 * @param name of the inspector
 */
public record Inspection(
    Instant time,
    Instant recorded,
    String name,
    Outcome outcome,
    Map<String, Finding> checklist,
    List<Gauging> measurements,
    String notes) {
  /**
   * What SNiP KR 20-03:2006, 8.4, checks at acceptance, as its 8.5 lists nothing for service; then
   * SN KR 20-03:2025, 1.3.9, 6.2.12, 6.3.1, 6.3.2 and 6.3.23.
   */
  public static final List<String> ITEMS =
      List.of(
          "bearings",
          "symmetry",
          "fixings",
          "objects",
          "measures",
          "moat",
          "zone",
          "pipes",
          "access",
          "protection",
          "drainage",
          "signs",
          "station");

  /** What the inspector concluded. */
  public enum Outcome {
    /** Nothing calls for action. It closes the verdicts of earlier events. */
    @JsonProperty("fit")
    FIT,
    /** It holds the status at "inspect" or worse until a later visit finds the building fit. */
    @JsonProperty("defects")
    DEFECTS,
    /** The visit is on record, and changes nothing. */
    @JsonProperty("unfinished")
    UNFINISHED
  }

  /** Of one item of the checklist. */
  public enum Finding {
    @JsonProperty("sound")
    SOUND,
    @JsonProperty("defect")
    DEFECT,
    @JsonProperty("not-checked")
    NOT_CHECKED
  }

  /** A length that was measured on site. */
  public record Gauging(Kind kind, String where, @JsonProperty("value_m") double value) {
    /** What the length is. */
    public enum Kind {
      @JsonProperty("offset")
      OFFSET,
      @JsonProperty("clearance")
      CLEARANCE
    }
  }
}
