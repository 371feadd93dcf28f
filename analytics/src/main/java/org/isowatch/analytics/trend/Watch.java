package org.isowatch.analytics.trend;

import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.input.InputException;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Keeps watch on a series that goes on growing, with a baseline that it learns meanwhile. */
public final class Watch {
  private static final Duration BASELINE = Duration.ofDays(365);

  /** Until the baseline is complete, the last days are tested against all before them. */
  private static final Duration TESTED = Duration.ofDays(14);

  private Watch() {}

  /**
   * Tests a series that starts with its baseline.
   *
   * @param known a change that was found before, which stands although the baseline has since grown
   *     over it
   */
  public static Standing.Series over(
      TimeSeries frequency, TimeSeries temperature, @Nullable Change known) {
    Instant last = Instant.ofEpochSecond(frequency.times()[frequency.size() - 1]);
    Instant first = Instant.ofEpochSecond(frequency.times()[0]);
    Instant until = Collections.min(List.of(first.plus(BASELINE), last.minus(TESTED)));
    try {
      Trend trend = Trend.of(frequency, temperature, until);
      boolean same =
          known != null
              && trend.change() != null
              && trend.change().detectedAt().equals(known.detectedAt());
      Change change = known == null || same ? trend.change() : known;
      return new Standing.Series(
          frequency.name(), last, until, trend.smallestStep(), daily(trend.corrected()), change);
    } catch (InputException tooShort) {
      return new Standing.Series(
          frequency.name(), last, null, Double.NaN, TimeSeries.empty(frequency.name()), known);
    }
  }

  /**
   * Tests all of a building's modes, with the thermometer that has the most values. A change that
   * was found against the same baseline stands.
   */
  @ApiStatus.Internal
  public static Standing retest(
      Standing before,
      Instant baselineStart,
      List<TimeSeries> frequencies,
      List<TimeSeries> temperatures) {
    Map<String, Change> known = new HashMap<>();
    before.series().stream()
        .map(Standing.Series::change)
        .filter(change -> change != null && before.baselineStart().equals(baselineStart))
        .forEach(change -> known.put(change.series(), change));
    TimeSeries temperature =
        temperatures.stream()
            .max(Comparator.comparingInt(TimeSeries::size))
            .orElse(TimeSeries.empty("temperature"));
    return before
        .withMissed(before.emptySurveys(), VanishedModes.among(frequencies, before.emptySurveys()))
        .withSeries(
            baselineStart,
            frequencies.stream()
                .map(each -> over(each, temperature, known.get(each.name())))
                .toList());
  }

  private static TimeSeries daily(TimeSeries series) {
    long day = SeasonalModel.DAY;
    long[] days = LongStream.of(series.times()).map(time -> time - time % day).distinct().toArray();
    double[] medians = new double[days.length];
    Arrays.setAll(
        medians, at -> StatUtils.percentile(series.between(days[at], days[at] + day).values(), 50));
    return new TimeSeries(series.name(), days, medians);
  }
}
