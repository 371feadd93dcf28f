package org.isowatch.analytics.floors;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Level;

/** The vertical acceleration of every level in the last row, by the nearest sensors that work. */
public final class Verticals {
  private final List<Level> levels;
  private final List<VerticalGroup> groups;
  private final int[] instrumented;
  private final Floors.Source[] sources;

  Verticals(ChannelLayout layout) {
    this.levels = layout.building().levels();
    this.groups =
        IntStream.range(0, levels.size())
            .mapToObj(level -> new VerticalGroup(layout, level))
            .toList();
    this.instrumented =
        IntStream.range(0, levels.size()).filter(level -> groups.get(level).exists()).toArray();
    this.sources = new Floors.Source[levels.size()];
    findSources();
  }

  void solve(double[] row) {
    boolean changed = false;
    for (int level : instrumented) {
      changed |= groups.get(level).solve(row);
    }
    if (changed) {
      findSources();
    }
  }

  /** Bearings are stiff along their axes, so a level may take its motion from across a layer. */
  private void findSources() {
    Arrays.setAll(
        sources,
        level ->
            Floors.Source.between(
                levels,
                level,
                working().filter(other -> other <= level).max().orElse(-1),
                working().filter(other -> other >= level).min().orElse(-1)));
  }

  private IntStream working() {
    return IntStream.of(instrumented).filter(level -> groups.get(level).works());
  }

  /** The levels that have a vertical sensor, from the bottom. */
  public int[] instrumentedLevels() {
    return instrumented;
  }

  /** Whether a sensor has stopped from which a level, or any above it, takes its motion. */
  public boolean isImpairedFrom(int level) {
    for (int index = instrumented.length - 1; index >= 0; index--) {
      boolean needed = instrumented[index] >= level || index == instrumented.length - 1;
      if (needed && groups.get(instrumented[index]).isImpaired()) {
        return true;
      }
    }
    return false;
  }

  public VerticalGroup on(int level) {
    return groups.get(level);
  }

  /** Upwards at the plan's centre, m/s²; zero where no sensor works. */
  public double acceleration(int level) {
    Floors.Source source = sources[level];
    return source.lower() < 0
        ? 0
        : source.mix(groups.get(source.lower()).heave(), groups.get(source.upper()).heave());
  }

  /** The level, this one or the nearest under it, whose sensors show its rocking; −1 for none. */
  public int rockingSource(int level) {
    return IntStream.of(instrumented)
        .filter(other -> other <= level && groups.get(other).isMeantToSeeRocking())
        .max()
        .orElse(-1);
  }
}
