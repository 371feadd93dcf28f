package org.isowatch.analytics.bearingtest;

import java.util.ArrayList;
import java.util.List;

/** The samples at which a rig turned back. */
final class Reversals {

  /** A reversal goes back by more than so many deviations of the noise. */
  private static final double NOISE_GATE = 10;

  /** The gate stays between these shares of the record's range. */
  private static final double LEAST_GATE = 0.005;

  private static final double MOST_GATE = 0.2;

  /** A step back of under this share of the strokes on both sides is a jerk within one stroke. */
  private static final double JERK = 0.1;

  private Reversals() {}

  /** The least movement that is not taken for noise. */
  static double gateOf(double[] x, double noise) {
    double range = Samples.rangeOf(x);
    return Math.min(MOST_GATE * range, Math.max(LEAST_GATE * range, NOISE_GATE * noise));
  }

  /** Peaks and troughs by turns. The first and the last are where the motion starts and ends. */
  static int[] in(double[] x, double gate) {
    List<Integer> turns = new ArrayList<>();
    int highest = 0;
    int lowest = 0;
    int direction = 0;
    for (int index = 1; index < x.length; index++) {
      highest = x[index] > x[highest] ? index : highest;
      lowest = x[index] < x[lowest] ? index : lowest;
      if (direction <= 0 && x[index] - x[lowest] > gate) {
        add(turns, lowest, x);
        direction = 1;
        highest = index;
      } else if (direction >= 0 && x[highest] - x[index] > gate) {
        add(turns, highest, x);
        direction = -1;
        lowest = index;
      }
    }
    add(turns, direction > 0 ? highest : lowest, x);
    return turns.stream().mapToInt(Integer::intValue).toArray();
  }

  private static void add(List<Integer> turns, int turn, double[] x) {
    int size = turns.size();
    if (size >= 3) {
      double before = Math.abs(x[turns.get(size - 2)] - x[turns.get(size - 3)]);
      double back = Math.abs(x[turns.get(size - 1)] - x[turns.get(size - 2)]);
      double after = Math.abs(x[turn] - x[turns.get(size - 1)]);
      if (back < JERK * Math.min(before, after)) {
        turns.subList(size - 2, size).clear();
      }
    }
    turns.add(turn);
  }
}
