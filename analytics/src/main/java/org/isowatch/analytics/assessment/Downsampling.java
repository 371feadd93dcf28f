package org.isowatch.analytics.assessment;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.assessment.LayerResult;

/** Makes series small enough to store and draw, without losing their peaks. */
final class Downsampling {
  private static final int HISTORY_PAIRS = 600;
  private static final int MOST_LOOP_POINTS = 4000;

  /** A loop's point is kept when it differs from the last by this share of the peak. */
  private static final double FINEST = 0.02;

  private Downsampling() {}

  /** The samples that one pair of {@link #extremes} stands for. */
  static int bucketFor(int length) {
    return Math.max(2, (length + HISTORY_PAIRS - 1) / HISTORY_PAIRS);
  }

  /** The lowest and the highest value of each bucket, in their order; NaN for one with a gap. */
  static double[] extremes(double[] series) {
    int bucket = bucketFor(series.length);
    DoubleStream.Builder kept = DoubleStream.builder();
    for (int from = 0; from < series.length; from += bucket) {
      int low = from;
      int high = from;
      for (int index = from; index < Math.min(series.length, from + bucket); index++) {
        low = series[index] < series[low] || Double.isNaN(series[index]) ? index : low;
        high = series[index] > series[high] ? index : high;
      }
      kept.add(series[Math.min(low, high)]).add(series[Math.max(low, high)]);
    }
    return kept.build().toArray();
  }

  static LayerResult.Loops loops(SpanHistory history, Axes axes) {
    int[] rows = rowsApart(history, FINEST);
    for (double share = 2 * FINEST; rows.length > MOST_LOOP_POINTS; share *= 2) {
      rows = rowsApart(history, share);
    }
    double[][] columns = new double[5][rows.length];
    for (int index = 0; index < rows.length; index++) {
      int row = rows[index];
      PlanMotion motion = history.motionAt(row);
      PlanMotion force = axes.toPlan(history.force[0][row], history.force[1][row], 0);
      columns[0][index] = row / history.rate;
      columns[1][index] = motion == null ? Double.NaN : motion.x();
      columns[2][index] = motion == null ? Double.NaN : motion.y();
      columns[3][index] = motion == null ? Double.NaN : force.x();
      columns[4][index] = motion == null ? Double.NaN : force.y();
    }
    return new LayerResult.Loops(columns[0], columns[1], columns[2], columns[3], columns[4]);
  }

  private static int[] rowsApart(SpanHistory history, double share) {
    double peak = history.peakSway();
    double forceStep =
        4 * share * Math.max(Signals.peak(history.force[0]), Signals.peak(history.force[1]));
    int longestSkip = Math.max(1, history.length() / HISTORY_PAIRS);
    IntStream.Builder rows = IntStream.builder().add(0);
    int last = 0;
    for (int row = 1; row < history.length(); row++) {
      boolean changed = row - last >= longestSkip || (peak > 0 && history.swayAt(row) == peak);
      for (int axis = 0; axis < 2; axis++) {
        changed |=
            Math.abs(history.displacement[axis][row] - history.displacement[axis][last])
                > share * peak;
        changed |= Math.abs(history.force[axis][row] - history.force[axis][last]) > forceStep;
      }
      if (changed) {
        rows.add(row);
        last = row;
      }
    }
    return rows.build().toArray();
  }
}
