package org.isowatch.storage.catalogue;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * An event as lists show it.
 *
 * @param verdict null until assessed
 * @param revision of the latest assessment; 0 until there is one
 * @param awaitingAssessment true while it goes on, and until its whole length has been assessed
 * @param worstCheck the check nearest its limit: final if assessed, else live
 * @param late true if it was found in data that came after it was over
 * @param noEarthquake null unless an operator has marked it so
 */
public record EventSummary(
    String id,
    String building,
    Instant start,
    @Nullable Instant end,
    boolean simulated,
    @Nullable Verdict verdict,
    int revision,
    @Nullable Instant assessedAt,
    boolean awaitingAssessment,
    Severity liveLevel,
    @Nullable Check worstCheck,
    boolean late,
    @ApiStatus.Internal @Nullable EventMark noEarthquake) {

  /** An event with no mark. */
  public EventSummary(
      String id,
      String building,
      Instant start,
      @Nullable Instant end,
      boolean simulated,
      @Nullable Verdict verdict,
      int revision,
      @Nullable Instant assessedAt,
      boolean awaitingAssessment,
      Severity liveLevel,
      @Nullable Check worstCheck,
      boolean late) {
    this(
        id,
        building,
        start,
        end,
        simulated,
        verdict,
        revision,
        assessedAt,
        awaitingAssessment,
        liveLevel,
        worstCheck,
        late,
        null);
  }

  /** An event that was monitored live. */
  public EventSummary(
      String id,
      String building,
      Instant start,
      @Nullable Instant end,
      boolean simulated,
      @Nullable Verdict verdict,
      int revision,
      @Nullable Instant assessedAt,
      boolean awaitingAssessment,
      Severity liveLevel,
      @Nullable Check worstCheck) {
    this(
        id,
        building,
        start,
        end,
        simulated,
        verdict,
        revision,
        assessedAt,
        awaitingAssessment,
        liveLevel,
        worstCheck,
        false);
  }

  @JsonProperty
  public boolean drill() {
    return Event.isDrill(building, id);
  }
}
