package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.text.Language;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What the final path makes of a record. Numbers are SI, and NaN where unknown. Times in seconds
 * count from {@code start}.
 *
 * @param start null when the record has no dates
 * @param ground null when no sensor stands below the isolation
 * @param translations the reasons, what is not monitored and the processing, by language code
 * @param tilt null if the building shows none
 * @param model null if no model was tried, as by an earlier release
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
    List<ShearResult> storeyShears,
    @Nullable GroundResult ground,
    LiveSummary live,
    List<String> processing,
    Map<String, Narrative> translations,
    @Nullable Tilt tilt,
    @ApiStatus.Internal @Nullable ModelComparison model) {

  @ApiStatus.Internal
  public Assessment {}

  /** With no model's figures. */
  public Assessment(
      String building,
      @Nullable Instant start,
      double duration,
      boolean simulated,
      Verdict verdict,
      List<String> reasons,
      List<Check> checks,
      List<SensorFault> sensorFaults,
      List<String> notMonitored,
      List<LayerResult> isolation,
      List<LevelResult> levels,
      List<DriftResult> drifts,
      List<ShearResult> storeyShears,
      @Nullable GroundResult ground,
      LiveSummary live,
      List<String> processing,
      Map<String, Narrative> translations,
      @Nullable Tilt tilt) {
    this(
        building,
        start,
        duration,
        simulated,
        verdict,
        reasons,
        checks,
        sensorFaults,
        notMonitored,
        isolation,
        levels,
        drifts,
        storeyShears,
        ground,
        live,
        processing,
        translations,
        tilt,
        null);
  }

  /** With no tilt. */
  public Assessment(
      String building,
      @Nullable Instant start,
      double duration,
      boolean simulated,
      Verdict verdict,
      List<String> reasons,
      List<Check> checks,
      List<SensorFault> sensorFaults,
      List<String> notMonitored,
      List<LayerResult> isolation,
      List<LevelResult> levels,
      List<DriftResult> drifts,
      List<ShearResult> storeyShears,
      @Nullable GroundResult ground,
      LiveSummary live,
      List<String> processing,
      Map<String, Narrative> translations) {
    this(
        building,
        start,
        duration,
        simulated,
        verdict,
        reasons,
        checks,
        sensorFaults,
        notMonitored,
        isolation,
        levels,
        drifts,
        storeyShears,
        ground,
        live,
        processing,
        translations,
        null);
  }

  /** For an event whose samples cannot be had or used: nothing is known beyond the live path. */
  public static Assessment impossible(Event event, String cause) {
    Function<Language, List<String>> reasons =
        language -> List.of(language.say("reason.impossible", cause));
    return new Assessment(
        event.building(),
        event.start(),
        Double.NaN,
        event.simulated(),
        Verdict.UNKNOWN,
        reasons.apply(Language.ENGLISH),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        null,
        event.live(),
        List.of(),
        Map.of(
            Language.RUSSIAN.code(),
            new Narrative(reasons.apply(Language.RUSSIAN), List.of(), List.of())));
  }

  @ApiStatus.Internal
  public Assessment withModel(ModelComparison comparison) {
    return new Assessment(
        building,
        start,
        duration,
        simulated,
        verdict,
        reasons,
        checks,
        sensorFaults,
        notMonitored,
        isolation,
        levels,
        drifts,
        storeyShears,
        ground,
        live,
        processing,
        translations,
        tilt,
        comparison);
  }

  public Narrative narrative(Language language) {
    return translations.getOrDefault(
        language.code(), new Narrative(reasons, notMonitored, processing));
  }

  /** Whether data was lost, so that a span's true drift may be higher. */
  @ApiStatus.Internal
  public boolean isLowerBound(DriftResult drift) {
    return checks.stream()
        .anyMatch(
            check ->
                check.name() == CheckKind.STOREY_DRIFT
                    && check.where().equals(drift.span())
                    && check.atLeast());
  }
}
