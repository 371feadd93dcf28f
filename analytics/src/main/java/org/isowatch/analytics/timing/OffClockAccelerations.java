package org.isowatch.analytics.timing;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.isowatch.analytics.rows.ChannelLayout;

/**
 * One event's peak accelerations of the levels that a {@link ClockScreen} leaves out. A floor's
 * peak does not depend on when it came, so a doubtful clock must not hide it.
 */
public final class OffClockAccelerations {
  private final ChannelLayout layout;
  private final ClockScreen clocks;
  private final IntPredicate faulty;
  private final IntFunction<ToDoubleFunction<double[]>> fitOfLevel;
  private final Map<Integer, ToDoubleFunction<double[]>> fits = new HashMap<>();
  private final Map<Integer, Double> peaks = new HashMap<>();

  /**
   * Starts with no peaks.
   *
   * @param faulty the channels that are known to be wrong in another way, and are not used
   * @param fitOfLevel for a level, what gives its horizontal resultant in a row
   */
  public OffClockAccelerations(
      ChannelLayout layout,
      ClockScreen clocks,
      IntPredicate faulty,
      IntFunction<ToDoubleFunction<double[]>> fitOfLevel) {
    this.layout = layout;
    this.clocks = clocks;
    this.faulty = faulty;
    this.fitOfLevel = fitOfLevel;
  }

  /** Takes the row that the screen has just been given, whole and without offsets. */
  public void accept(Supplier<double[]> wholeRow) {
    if (clocks.levelsApart().isEmpty()) {
      return;
    }
    double[] row = wholeRow.get().clone();
    for (int channel : layout.horizontal()) {
      row[channel] = faulty.test(channel) ? Double.NaN : row[channel];
    }
    for (int level : clocks.levelsApart()) {
      double resultant = fits.computeIfAbsent(level, fitOfLevel::apply).applyAsDouble(row);
      if (!Double.isNaN(resultant)) {
        peaks.merge(level, resultant, Math::max);
      }
    }
  }

  /** Gives each level with its peak, m/s². No other level has borne that peak out. */
  public void forEach(BiConsumer<Integer, Double> taker) {
    peaks.forEach(taker);
  }
}
