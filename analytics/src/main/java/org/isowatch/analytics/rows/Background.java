package org.isowatch.analytics.rows;

import java.util.Arrays;

/** The usual level of something that is measured ten times a second: its median 20 to 30 s ago. */
final class Background {
  private static final int REMEMBERED = 30 * SlowMotion.TICKS_PER_SECOND;
  private static final int SPAN = 10 * SlowMotion.TICKS_PER_SECOND;

  /** Values closer than this are much alike, so the median takes only these. */
  private static final int STRIDE = SlowMotion.TICKS_PER_SECOND / 2;

  private final double[] history = new double[REMEMBERED];
  private long count;
  private double held = Double.NaN;

  void add(double value) {
    history[(int) (count++ % REMEMBERED)] = value;
  }

  /** NaN while there is none. At a record's start it is of the older half of what there is. */
  double level() {
    if (!Double.isNaN(held)) {
      return held;
    }
    long oldest = Math.max(0, count - REMEMBERED);
    double[] values = new double[(int) Math.min(SPAN, (count - oldest) / 2) / STRIDE];
    Arrays.setAll(values, index -> history[(int) ((oldest + (index + 1L) * STRIDE) % REMEMBERED)]);
    return Baseline.median(values);
  }

  /** In an event the level is held, or the shaking itself would come to pass for it. */
  void hold() {
    held = level();
  }

  void release() {
    held = Double.NaN;
  }
}
