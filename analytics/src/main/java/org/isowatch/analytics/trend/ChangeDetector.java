package org.isowatch.analytics.trend;

import java.time.Instant;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.TimeSeries;

/**
 * Finds steps in the running median of two days' residuals, and drift in that of two months'. Both
 * are held against how far the first wandered in the baseline, as residuals are far from
 * independent.
 */
final class ChangeDetector {
  private static final long SHORT = 2 * SeasonalModel.DAY;
  private static final long LONG = 60 * SeasonalModel.DAY;

  /** A median takes at least so many points, however long ago they were. */
  private static final int FEWEST = 5;

  /** Thresholds, in the baseline's standard deviations, and floors, as shares of the frequency. */
  private static final double STEP_DEVIATIONS = 6;

  private static final double DRIFT_DEVIATIONS = 3;
  private static final double LEAST_STEP = 0.015;
  private static final double DRIFT_SHARE = 0.65;

  /** A frequency that is hard to measure also wanders: a step is so many of its single errors. */
  private static final double SINGLE_DEVIATIONS = 3;

  /** The median size of a Gaussian's values, in standard deviations. */
  private static final double MEDIAN_SIZE = 0.6745;

  /** Frost has a scatter of its own if the baseline holds so many days of it. */
  private static final int FROST_DAYS = 5;

  private final String name;
  private final long[] times;
  private final double[] values;
  private final double[] extrapolationErrors;
  private final boolean[] freezing;
  private final int baseline;
  private final double leastStep;
  private final double mildScatter;
  private final double frostScatter;

  ChangeDetector(
      TimeSeries series, Residuals residuals, EnvironmentModel environment, int baselinePoints) {
    int[] known =
        IntStream.range(0, series.size())
            .filter(point -> Double.isFinite(residuals.values()[point]))
            .toArray();
    this.name = series.name();
    this.times = IntStream.of(known).mapToLong(point -> series.times()[point]).toArray();
    this.values = IntStream.of(known).mapToDouble(point -> residuals.values()[point]).toArray();
    this.extrapolationErrors =
        IntStream.of(known).mapToDouble(point -> residuals.extrapolationErrors()[point]).toArray();
    this.freezing = new boolean[known.length];
    IntStream.range(0, known.length)
        .forEach(index -> freezing[index] = environment.isFreezingAt(known[index]));
    this.baseline = (int) IntStream.of(known).filter(point -> point < baselinePoints).count();
    double single =
        StatUtils.percentile(Arrays.stream(values, 0, baseline).map(Math::abs).toArray(), 50)
            / MEDIAN_SIZE;
    this.leastStep = Math.max(LEAST_STEP, SINGLE_DEVIATIONS * single);
    double all = scatter(point -> true, Double.NaN);
    this.mildScatter = scatter(point -> !sawFrost(point), all);
    this.frostScatter = Math.max(mildScatter, scatter(this::sawFrost, 3 * all));
  }

  private double scatter(IntPredicate among, double ifTooFew) {
    int[] points = IntStream.range(FEWEST, baseline).filter(among).toArray();
    if (daysAmong(IntStream.of(points)) < FROST_DAYS) {
      return ifTooFew;
    }
    return Math.sqrt(
        IntStream.of(points)
            .mapToDouble(point -> Math.pow(median(values, point, SHORT), 2))
            .average()
            .orElseThrow());
  }

  Optional<Change> firstChange() {
    for (int point = baseline; point < times.length; point++) {
      double scatter = sawFrost(point) ? frostScatter : mildScatter;
      if (exceeds(point, SHORT, Math.max(leastStep, STEP_DEVIATIONS * scatter))) {
        return Optional.of(changeAt(point, SHORT, scatter));
      }
      boolean newDay = times[point] / SeasonalModel.DAY != times[point - 1] / SeasonalModel.DAY;
      if (newDay && times[point] - times[baseline] >= LONG && isWellFilled(point)) {
        double threshold = Math.max(DRIFT_SHARE * leastStep, DRIFT_DEVIATIONS * longScatter(point));
        if (exceeds(point, LONG, threshold)) {
          return Optional.of(changeAt(point, LONG, longScatter(point) / 2));
        }
      }
    }
    return Optional.empty();
  }

  /** An error of extrapolation does not average out, so it weighs more on the long window. */
  private boolean exceeds(int point, long window, double threshold) {
    double size = Math.abs(median(values, point, window));
    return size > threshold
        && size > threshold + (window == LONG ? 2 : 1) * median(extrapolationErrors, point, window);
  }

  /** A step's size is taken from the two days after it was found, if there are any yet. */
  private Change changeAt(int point, long window, double scatter) {
    int later = Math.max(point, countUpTo(times[point] + SHORT) - 1);
    double shift = median(values, window == SHORT ? later : point, window);
    int before = Math.max(FEWEST, countUpTo(times[point] - 5 * SHORT) - 1);
    boolean sudden =
        window == SHORT
            && Math.abs(shift - median(values, before, 5 * SHORT)) > Math.abs(shift) / 2;
    return new Change(
        name,
        Instant.ofEpochSecond(times[point]),
        sudden ? Change.Kind.STEP : Change.Kind.DRIFT,
        Math.expm1(shift),
        Math.hypot(2 * scatter, median(extrapolationErrors, point, window)),
        Math.expm1(median(values, times.length - 1, window)));
  }

  /** After a long outage, a few days must not pass for two months. */
  private boolean isWellFilled(int point) {
    return daysAmong(IntStream.rangeClosed(firstOf(point, LONG), point))
        >= LONG / SeasonalModel.DAY / 3;
  }

  private long daysAmong(IntStream points) {
    return points.mapToLong(point -> times[point] / SeasonalModel.DAY).distinct().count();
  }

  private double longScatter(int point) {
    int first = firstOf(point, LONG);
    double frost =
        (double) IntStream.rangeClosed(first, point).filter(each -> freezing[each]).count()
            / (point - first + 1);
    return mildScatter + frost * (frostScatter - mildScatter);
  }

  private boolean sawFrost(int point) {
    return IntStream.rangeClosed(firstOf(point, SHORT), point).anyMatch(each -> freezing[each]);
  }

  private double median(double[] of, int point, long window) {
    double[] sorted = Arrays.copyOfRange(of, firstOf(point, window), point + 1);
    Arrays.sort(sorted);
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  /** After a gap a window reaches back for as many points as one usually holds. */
  private int firstOf(int point, long window) {
    long usual =
        Math.max(FEWEST, (long) baseline * SHORT / Math.max(SHORT, times[baseline - 1] - times[0]));
    return (int) Math.max(0, Math.min(point + 1 - usual, countUpTo(times[point] - window)));
  }

  private int countUpTo(long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int testedPoints() {
    return times.length - baseline;
  }

  double smallestStep() {
    return Math.max(leastStep, STEP_DEVIATIONS * mildScatter);
  }

  TimeSeries corrected() {
    return new TimeSeries(name, times, DoubleStream.of(values).map(Math::expm1).toArray());
  }
}
