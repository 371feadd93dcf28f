package org.isowatch.analytics.trend;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.ageing.VanishedMode;

/**
 * Finds the modes that are no longer seen. Absence is counted in surveys, so that a silent station
 * loses no mode, and against the mode's own past, as a weak one comes and goes with wind and
 * traffic.
 */
final class VanishedModes {
  /** Longer than a weekend, in which little may excite a building; s. */
  private static final long SHORTEST_ABSENCE = 3 * SeasonalModel.DAY;

  /** An absence must be so many times the longest from which the mode has come back. */
  private static final int MARGIN = 3;

  /** As many as a baseline needs. A mode with fewer was never established. */
  private static final int FEWEST_SIGHTINGS = 28;

  /** The interval of the surveys is that of the last so many. */
  private static final int RECENT = 100;

  private static final long HOUR = 3600;

  private VanishedModes() {}

  /**
   * Takes every mode's frequencies, and the number of hourly surveys since then that found none.
   */
  static List<VanishedMode> among(List<TimeSeries> frequencies, int emptySurveys) {
    long[] surveys =
        frequencies.stream()
            .flatMapToLong(each -> LongStream.of(each.times()))
            .sorted()
            .distinct()
            .toArray();
    return frequencies.stream()
        .filter(
            mode ->
                mode.size() >= FEWEST_SIGHTINGS && hasVanished(mode.times(), surveys, emptySurveys))
        .map(
            mode ->
                new VanishedMode(mode.name(), Instant.ofEpochSecond(mode.times()[mode.size() - 1])))
        .toList();
  }

  private static boolean hasVanished(long[] sightings, long[] surveys, int emptySurveys) {
    long[] places =
        LongStream.of(sightings).map(time -> Arrays.binarySearch(surveys, time)).toArray();
    long missed = surveys.length - 1 - places[places.length - 1];
    double mostMissedBefore = StatUtils.max(steps(places)) - 1;
    double[] intervals =
        steps(Arrays.copyOfRange(surveys, Math.max(0, surveys.length - RECENT), surveys.length));
    double absence = missed * StatUtils.percentile(intervals, 50) + emptySurveys * HOUR;

    // Past surveys that found nothing left only a pause. The very longest pauses are outages.
    double usualPause = StatUtils.percentile(steps(sightings), 99);
    return absence >= Math.max(SHORTEST_ABSENCE, MARGIN * usualPause)
        && missed + emptySurveys >= MARGIN * mostMissedBefore;
  }

  private static double[] steps(long[] rising) {
    return IntStream.range(1, rising.length)
        .mapToDouble(at -> rising[at] - rising[at - 1])
        .toArray();
  }
}
