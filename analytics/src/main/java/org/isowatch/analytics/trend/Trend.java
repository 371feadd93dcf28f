package org.isowatch.analytics.trend;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * One series of a frequency, held against its baseline.
 *
 * @param corrected each frequency over what the baseline expects at that temperature or season,
 *     minus one
 * @param smallestStep the shift of frequency that would count as a step, in mild weather
 * @param change the first, if there is one
 */
public record Trend(
    String series,
    Model model,
    int baselinePoints,
    int testedPoints,
    double smallestStep,
    @JsonIgnore TimeSeries corrected,
    @JsonIgnore @Nullable Change change) {
  private static final long SHORTEST_BASELINE = 28 * SeasonalModel.DAY;

  private static final int FEWEST_POINTS = 28;

  /** Temperature is used if it is known for this share of the baseline, and of what follows. */
  private static final double COVERED = 0.5;

  /** What the frequency was corrected by. */
  public enum Model {
    @JsonProperty("temperature")
    TEMPERATURE,
    @JsonProperty("season")
    SEASON
  }

  /**
   * Learns from the frequencies before a time, and tests those from then on.
   *
   * @param temperature in °C; may be empty
   * @throws InputException if the baseline is too short to learn from
   */
  public static Trend of(TimeSeries frequency, TimeSeries temperature, Instant baselineUntil) {
    int baseline = frequency.countBefore(baselineUntil.getEpochSecond());
    long span = baseline == 0 ? 0 : frequency.times()[baseline - 1] - frequency.times()[0];
    if (baseline < FEWEST_POINTS || span < SHORTEST_BASELINE) {
      throw new InputException(
          "the baseline of %s has %s values over %s days, and needs at least 28 of each."
              .formatted(frequency.name(), baseline, span / SeasonalModel.DAY));
    }
    TemperatureModel temperatureModel =
        new TemperatureModel(frequency.times(), temperature, baseline);
    boolean measured =
        temperatureModel.coverage(0, baseline) >= COVERED
            && !(temperatureModel.coverage(baseline, frequency.size()) < COVERED);
    if (!measured && span < SeasonalModel.NEARLY_A_YEAR) {
      throw new InputException(
          "without temperatures, the baseline of %s must span a year to show the seasons. It spans %s days."
              .formatted(frequency.name(), span / SeasonalModel.DAY));
    }
    EnvironmentModel environment =
        measured ? temperatureModel : new SeasonalModel(frequency.times());
    Residuals residuals = Residuals.of(frequency, environment, baseline);
    ChangeDetector detector = new ChangeDetector(frequency, residuals, environment, baseline);
    return new Trend(
        frequency.name(),
        measured ? Model.TEMPERATURE : Model.SEASON,
        baseline,
        detector.testedPoints(),
        detector.smallestStep(),
        detector.corrected(),
        detector.firstChange().orElse(null));
  }
}
