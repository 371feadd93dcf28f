package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.SensorFault;
import org.jspecify.annotations.Nullable;

/**
 * What the final path makes of a record. Numbers are SI, and NaN where unknown.
 *
 * @param start null when the record has no dates
 * @param notMonitored what the building's sensors were never able to see
 * @param processing the steps that led from the samples to these numbers
 */
public record Assessment(
    String building,
    @Nullable Instant start,
    @JsonProperty("duration_s") double duration,
    boolean simulated,
    Verdict verdict,
    List<String> reasons,
    List<Check> checks,
    List<SensorFault> sensorFaults,
    List<String> notMonitored,
    List<LayerResult> isolation,
    List<LevelResult> levels,
    List<DriftResult> drifts,
    LiveSummary live,
    List<String> processing) {

  /** For an event whose samples cannot be had or used: nothing is known beyond the live path. */
  public static Assessment impossible(Event event, String reason) {
    return new Assessment(
        event.building(),
        event.start(),
        Double.NaN,
        event.simulated(),
        Verdict.UNKNOWN,
        List.of(reason),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        event.live(),
        List.of());
  }
}
