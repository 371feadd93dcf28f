package org.isowatch.analytics.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.isowatch.analytics.rows.RowSink;

/**
 * A screen that can judge a row only by those that follow. Rows are held back only while one is
 * under suspicion, so sound data passes with no delay.
 */
abstract class LookaheadScreen implements RowSink {
  private final RowSink next;
  private final List<double[]> rows = new ArrayList<>();
  private long[] times = new long[4];

  LookaheadScreen(RowSink next) {
    this.next = next;
  }

  /** Whether the oldest row cannot yet be judged. */
  abstract boolean mustWait(long time);

  /** Mends the oldest row, and any after it, and takes note of it as it leaves. */
  abstract void screenOldest(long time);

  @Override
  public final void accept(long time, double[] row) {
    if (rows.size() == times.length) {
      times = Arrays.copyOf(times, 2 * times.length);
    }
    times[rows.size()] = time;
    rows.add(row);
    while (!rows.isEmpty() && !mustWait(times[0])) {
      release();
    }
  }

  /** Judges the held rows on what there is, as no more is expected. */
  final void flush() {
    while (!rows.isEmpty()) {
      release();
    }
  }

  private void release() {
    long time = times[0];
    screenOldest(time);
    if (rows.size() > 1) {
      System.arraycopy(times, 1, times, 0, rows.size() - 1);
    }
    next.accept(time, rows.remove(0));
  }

  /** A held row; the oldest is number 0. */
  final double[] row(int index) {
    return rows.get(index);
  }

  final int held() {
    return rows.size();
  }
}
