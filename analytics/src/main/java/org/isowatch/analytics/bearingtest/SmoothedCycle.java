package org.isowatch.analytics.bearingtest;

import java.util.stream.IntStream;

/**
 * One cycle's displacement with less noise. Left in, noise raises the peaks, moves the reversals,
 * and adds area to a densely sampled loop.
 *
 * @param noise the standard deviation that remains
 */
record SmoothedCycle(double[] x, double noise) {

  /** The window spans the samples within so many deviations of a peak, so it rounds off none. */
  private static final double PEAK_DEPTH = 6;

  /** A sample that moves by more deviations than this has lost more than noise. */
  private static final double MOST_CHANGE = 5.5;

  /** To each side. A wider window gains little, and takes long. */
  private static final int WIDEST = 200;

  /** By a moving parabola (Savitzky–Golay), with the last sample joined to the first. */
  static SmoothedCycle of(double[] x, double noise) {
    int reach = Math.max(reachAt(x, extreme(x, 1), noise), reachAt(x, extreme(x, -1), noise));
    // A wide window would overshoot at a corner, as where the rig halts at its peak.
    for (; reach >= 2; reach = 2 * reach / 3) {
      double[] smooth = smoothed(x, reach);
      if (IntStream.range(0, x.length)
          .allMatch(index -> Math.abs(smooth[index] - x[index]) < MOST_CHANGE * noise)) {
        return new SmoothedCycle(smooth, noise * Math.sqrt(weight(0, reach)));
      }
    }
    return new SmoothedCycle(x, noise);
  }

  private static double[] smoothed(double[] x, int reach) {
    double[] smooth = new double[x.length];
    for (int offset = -reach; offset <= reach; offset++) {
      double weight = weight(offset, reach);
      for (int index = 0; index < x.length; index++) {
        smooth[index] += weight * at(x, index + offset);
      }
    }
    return smooth;
  }

  /** The last of the highest samples or, with a sign of −1, of the lowest. */
  static int extreme(double[] x, int sign) {
    return IntStream.range(0, x.length)
        .reduce((best, index) -> sign * x[index] >= sign * x[best] ? index : best)
        .orElseThrow();
  }

  private static int reachAt(double[] x, int peak, double noise) {
    int reach = 0;
    while (reach < Math.min(WIDEST, x.length / 8)
        && Math.abs((at(x, peak - reach - 1) + at(x, peak + reach + 1)) / 2 - x[peak])
            < PEAK_DEPTH * noise) {
      reach++;
    }
    return reach;
  }

  private static double weight(int offset, double reach) {
    return 3
        * (3 * reach * reach + 3 * reach - 1 - 5.0 * offset * offset)
        / ((2 * reach - 1) * (2 * reach + 1) * (2 * reach + 3));
  }

  private static double at(double[] x, int index) {
    return x[Math.floorMod(index, x.length)];
  }
}
