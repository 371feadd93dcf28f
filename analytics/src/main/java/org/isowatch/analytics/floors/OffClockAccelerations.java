package org.isowatch.analytics.floors;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.analytics.timing.ClockScreen;
import org.isowatch.core.building.Sensor;

/**
 * One event's peak accelerations of the levels that a {@link ClockScreen} leaves out. A floor's
 * peak does not depend on when it came, so a doubtful clock must not hide it.
 */
public final class OffClockAccelerations {
  private final ChannelLayout layout;
  private final ClockScreen clocks;
  private final IntPredicate faulty;

  private final Map<Integer, SensorGroup> groups = new HashMap<>();
  private final Map<Integer, Double> peaks = new HashMap<>();

  /**
   * Starts with no peaks.
   *
   * @param faulty the channels that are known to be wrong in another way, and are not used
   */
  public OffClockAccelerations(ChannelLayout layout, ClockScreen clocks, IntPredicate faulty) {
    this.layout = layout;
    this.clocks = clocks;
    this.faulty = faulty;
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
      SensorGroup group =
          groups.computeIfAbsent(
              level, key -> new SensorGroup(layout, key, Sensor.Kind.ACCELERATION));
      group.solve(row);
      double resultant = group.resultant();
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
