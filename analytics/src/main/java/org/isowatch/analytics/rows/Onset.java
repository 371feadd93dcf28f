package org.isowatch.analytics.rows;

import java.util.function.Consumer;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * The start of some shaking, with all that an event needs in order to begin there once the shaking
 * is known to be one.
 */
public final class Onset {
  /** Shaking that is not known to be an event by then is given up. */
  private static final long LONGEST_WAIT = 8 * Nanos.PER_SECOND;

  private final long time;
  private final double @Nullable [] offsets;
  private final RecentRows rows;

  /** At a time, after the given rows, of which there are so many a second. */
  public Onset(long time, Trigger trigger, RecentRows before, double rate) {
    this.time = time;
    this.offsets = trigger.hasQuietBaseline() ? trigger.offsets() : null;
    this.rows =
        new RecentRows((int) (Nanos.toSeconds(Trigger.PRE_EVENT + LONGEST_WAIT) * rate) + 2);
    before.forEach(rows::add);
  }

  public void add(double[] row) {
    rows.add(row);
  }

  public boolean hasExpiredAt(long now) {
    return now - time >= LONGEST_WAIT;
  }

  public long time() {
    return time;
  }

  /** Null if there was no quiet to take them from. */
  public double @Nullable [] offsets() {
    return offsets;
  }

  /** Hands over each row from before the onset until now. */
  public void replay(Consumer<double[]> taker) {
    rows.forEach(taker);
  }
}
