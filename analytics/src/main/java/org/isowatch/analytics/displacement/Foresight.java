package org.isowatch.analytics.displacement;

import java.util.List;

/**
 * What is known beforehand of the record that a filter is about to follow.
 *
 * @param squaredPeakForce of the whole record; zero if that is not known
 * @param offsetChange the size, m/s², that a change of an offset is likely to have
 */
record Foresight(double squaredPeakForce, double offsetChange) {
  /** The live path knows nothing: an offset may change by about 10 mg. */
  static final Foresight NONE = new Foresight(0, 0.1);

  /** Offsets that end where they began may still have wandered by this much, m/s². */
  private static final double LEAST_CHANGE = 0.01;

  /** With the largest change of an offset over the record, m/s²; NaN if that is not known. */
  static Foresight of(List<Interval> intervals, double offsetChange) {
    return new Foresight(
        intervals.stream().mapToDouble(Interval::squaredForce).max().orElse(0),
        Double.isNaN(offsetChange) ? NONE.offsetChange : Math.max(LEAST_CHANGE, offsetChange));
  }
}
