package org.isowatch.app.scenario;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.isowatch.analytics.assessment.AssessedRecord;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.ModelComparison;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.ingest.simulate.GroundMotion;
import org.jspecify.annotations.Nullable;

/**
 * How far a recorded shaking could be scaled.
 *
 * @param event null for a file
 * @param measured the check that the event itself brought nearest to its limit
 * @param absent why there are no margins; else null
 * @param model how well the specified properties reproduced the event
 */
public record LastShaking(
    @Nullable String event,
    @Nullable Instant start,
    boolean simulated,
    @JsonProperty("pga_m_s2") double peakAcceleration,
    @Nullable Check measured,
    ModelComparison.@Nullable Absence absent,
    ModelComparison model,
    List<Margin> margins) {

  /** An event, the building as it then was, and its record. */
  public record Source(@Nullable String event, Building building, AssessedRecord record) {}

  /** Whether an event is too weak to be scaled up to an earthquake. */
  public static boolean isTooWeak(Assessment assessment) {
    return ModelledAssessor.isWeak(assessment);
  }

  /** Takes one step for each set of properties. */
  static LastShaking of(Map<PropertySet, Building> variants, Source source, Steps steps) {
    Assessment assessment = source.record.assessment();
    ModelComparison.Absence absent = ModelledAssessor.obstacleIn(source.record);
    List<Margin> margins = new ArrayList<>();
    if (absent == null) {
      GroundMotion ground = StrongPart.of(source.record.ground()).motion();
      Corrections ofSpecified =
          Corrections.of(
              assessment,
              Demand.asMonitored(requireNonNull(variants.get(PropertySet.SPECIFIED)), ground));
      variants.forEach(
          (set, variant) -> {
            // The bounds are not meant to match the event, so they share the specified model's
            // error.
            Corrections corrections =
                set == PropertySet.MONITORED
                    ? Corrections.of(assessment, Demand.asMonitored(variant, ground))
                    : ofSpecified;
            margins.add(Margin.of(set, variant, ground, corrections, steps::tell));
            steps.advance();
          });
    }
    GroundResult ground = assessment.ground();
    return new LastShaking(
        source.event,
        assessment.start(),
        assessment.simulated(),
        ground == null ? Double.NaN : ground.peakAcceleration(),
        assessment.checks().stream()
            .filter(check -> !check.name().hasTolerance() && !Double.isNaN(check.ratio()))
            .max(Comparator.comparingDouble(Check::ratio))
            .orElse(null),
        absent,
        ModelledAssessor.compare(source.building, source.record),
        margins);
  }
}
