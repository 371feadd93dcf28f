package org.isowatch.analytics.trend;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isowatch.core.ageing.TimeSeries;

/** Temperature at each point of a series: as it is, and as a structure slowly takes it on. */
final class TemperatureModel implements EnvironmentModel {
  /** Temperatures are interpolated over up to this long, and lagged by this long; s. */
  private static final long WIDEST_GAP = 2 * SeasonalModel.DAY;

  private static final double LAG = SeasonalModel.DAY;

  /** The relation may bend at each of these, °C, given enough baseline points on both sides. */
  private static final double[] BENDS = {-1, 1, 10, 20};

  private static final double LEAST_SHARE = 0.04;
  private static final double FREEZING = 2;
  private static final long THAW = 10 * SeasonalModel.DAY;

  /** The baseline has seen the temperatures between these percentiles. */
  private static final double RARE = 1;

  private final double[] present;
  private final double[] lagged;
  private final double[] bends;
  private final double coldest;
  private final double warmest;
  private final BitSet newFrost;

  /** The first so many points are the baseline. */
  TemperatureModel(long[] times, TimeSeries temperature, int baseline) {
    double[] slow = temperature.values().clone();
    for (int index = 1; index < slow.length; index++) {
      slow[index] +=
          (slow[index - 1] - slow[index])
              * Math.exp((temperature.times()[index - 1] - temperature.times()[index]) / LAG);
    }
    TimeSeries laggedSeries = new TimeSeries("", temperature.times(), slow);
    this.present =
        LongStream.of(times).mapToDouble(time -> temperature.at(time, WIDEST_GAP)).toArray();
    this.lagged =
        LongStream.of(times).mapToDouble(time -> laggedSeries.at(time, WIDEST_GAP)).toArray();
    double[] seen = Arrays.stream(present, 0, baseline).filter(Double::isFinite).toArray();
    this.coldest = StatUtils.percentile(seen, RARE);
    this.newFrost = pointsInNewFrost(times, baseline);
    this.warmest = StatUtils.percentile(seen, 100 - RARE);
    double low = StatUtils.percentile(seen, 100 * LEAST_SHARE);
    double high = StatUtils.percentile(seen, 100 * (1 - LEAST_SHARE));
    this.bends = DoubleStream.of(BENDS).filter(bend -> bend > low && bend + 2 < high).toArray();
  }

  /** The share of the points from one up to another that have a temperature. */
  double coverage(int from, int to) {
    return (double) Arrays.stream(present, from, to).filter(Double::isFinite).count() / (to - from);
  }

  @Override
  public double[] termsAt(int point) {
    double[] terms = new double[4 + bends.length];
    terms[0] = 1;
    terms[1] = present[point] / 10;
    terms[2] = (lagged[point] - present[point]) / 10;
    terms[3] = coldest < 0 ? Math.min(0, lagged[point]) / 10 : 0;
    for (int bend = 0; bend < bends.length; bend++) {
      terms[4 + bend] = Math.max(0, present[point] - bends[bend]) / 10;
    }
    return terms;
  }

  /** Frost harder than a baseline of under a year saw can do anything, and ice is slow to melt. */
  private BitSet pointsInNewFrost(long[] times, int baseline) {
    double coldestLagged =
        StatUtils.percentile(
            Arrays.stream(lagged, 0, baseline).filter(Double::isFinite).toArray(), RARE);
    BitSet points = new BitSet();
    long until = Long.MIN_VALUE;
    boolean underAYear = times[baseline - 1] - times[0] < SeasonalModel.NEARLY_A_YEAR;
    for (int point = baseline; underAYear && point < times.length; point++) {
      until = lagged[point] < Math.min(FREEZING, coldestLagged) ? times[point] + THAW : until;
      points.set(point, times[point] < until);
    }
    return points;
  }

  @Override
  public double extrapolationAt(int point) {
    return newFrost.get(point)
        ? Double.POSITIVE_INFINITY
        : Math.max(0, Math.max(present[point] - warmest, coldest - present[point]));
  }

  @Override
  public boolean isFreezingAt(int point) {
    return Math.min(present[point], lagged[point]) < FREEZING;
  }

  @Override
  public double warmSlope(double[] factors) {
    return Math.abs(factors[1] + Arrays.stream(factors, 4, factors.length).sum()) / 10;
  }
}
