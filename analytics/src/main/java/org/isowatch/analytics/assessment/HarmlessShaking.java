package org.isowatch.analytics.assessment;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.unit.Unit;

/** How weak the recorded part of an event must be for the part that was lost not to matter. */
final class HarmlessShaking {
  /** One level alone does not show a resonance, which may multiply the motion by this much. */
  private static final double RESONANCE = 4;

  /** Shaking that could matter reaches this, m/s², and takes so many seconds to fall by half. */
  private static final double HARMFUL = 0.1 * Unit.GRAVITY;

  private static final double HALF_LIFE = 3;

  /** A second level may be missing for so many seconds in all, as in a door slam. */
  private static final double BRIEF = 2;

  private HarmlessShaking() {}

  /** The limit on the slow motion's peak, m/s², for rows in which lost samples are NaN. */
  static double limitFor(
      ChannelLayout layout, List<double[]> rows, double rate, IntPredicate usable) {
    int[][] levels =
        IntStream.of(layout.instrumentedLevels())
            .mapToObj(level -> layout.horizontalOn(level).toArray())
            .filter(channels -> IntStream.of(channels).allMatch(usable))
            .toArray(int[][]::new);
    int seenOnOneLevel = 0;
    int hole = 0;
    int longestHole = 0;
    for (double[] row : rows) {
      int complete = completeLevels(row, levels);
      seenOnOneLevel += complete == 1 ? 1 : 0;
      hole = complete == 0 ? hole + 1 : 0;
      longestHole = Math.max(longestHole, hole);
    }
    double seen = ShakingThresholds.STRONG / (seenOnOneLevel < BRIEF * rate ? 1 : RESONANCE);
    return Math.min(seen, HARMFUL * Math.pow(2, -longestHole / rate / HALF_LIFE));
  }

  /** How many of the levels have a value from every horizontal accelerometer. */
  private static int completeLevels(double[] row, int[][] levels) {
    int complete = 0;
    for (int[] channels : levels) {
      complete += IntStream.of(channels).noneMatch(each -> Double.isNaN(row[each])) ? 1 : 0;
    }
    return complete;
  }
}
