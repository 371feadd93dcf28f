package org.isowatch.analytics.health;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.rows.ChannelLayout;
import org.isowatch.core.building.Point;

/**
 * Compares the vertical accelerometers by their slow heave, which the whole building shares with
 * the ground. A difference counts only if neither rocking, uplift nor bouncing could have made it.
 */
final class VerticalPairs {
  /** A building may bounce on its bearings, out of step with the ground, from here up; rad/s. */
  private static final double SLOWEST_BOUNCE = 2 * Math.PI * 2;

  private final ChannelLayout layout;
  private final int[] channels;
  private final Floors floors;
  private final HeaveFilter filter;
  private final List<Pair> pairs = new ArrayList<>();
  private final double[] heaves;

  /** ∫v² dt and ∫a² dt of each channel's heave. */
  private final double[] heaveSquares;

  private final double[] rateSquares;

  /** By level, ∫v² dt of what no rigid slab could have done. */
  private final double[] warping;

  /** Two indices into the channels; tied if they heave together even as the building lifts off. */
  private record Pair(int lower, int upper, boolean tied, SensorPair sensors) {}

  VerticalPairs(ChannelLayout layout) {
    this.layout = layout;
    this.channels = layout.vertical();
    this.floors = new Floors(layout);
    this.filter = new HeaveFilter(floors, channels.length);
    this.heaves = new double[channels.length];
    this.heaveSquares = new double[channels.length];
    this.rateSquares = new double[channels.length];
    this.warping = new double[layout.building().levels().size()];
    for (int lower = 0; lower < channels.length; lower++) {
      for (int upper = 0; upper < channels.length; upper++) {
        if (layout.precedes(channels[lower], channels[upper])) {
          pairs.add(pairOf(lower, upper));
        }
      }
    }
  }

  private Pair pairOf(int lower, int upper) {
    Point from = layout.channels().get(channels[lower]).position();
    Point to = layout.channels().get(channels[upper]).position();
    SensorPair sensors =
        new SensorPair(
            layout,
            channels[lower],
            channels[upper],
            Math.hypot(to.x() - from.x(), to.y() - from.y()));
    return new Pair(lower, upper, sensors.inLine || standsForGround(channels[lower]), sensors);
  }

  /** Whether it is the only one under the isolation, where uplift cannot reach it. */
  private boolean standsForGround(int channel) {
    return IntStream.of(channels)
        .allMatch(other -> layout.areJoined(0, layout.levelOf(other)) == (other == channel));
  }

  List<SensorPair> pairs() {
    return pairs.stream().map(Pair::sensors).toList();
  }

  /** Takes a step of every channel's velocity. */
  void advance(List<BandPassVelocity> velocities, double step) {
    double[] row = new double[velocities.size()];
    Arrays.setAll(row, channel -> velocities.get(channel).velocity());
    floors.solve(row);
    for (int level : floors.verticals().instrumentedLevels()) {
      warping[level] += floors.verticals().on(level).squaredMisfit(row) * step;
    }
    filter.accept(IntStream.of(channels).mapToDouble(channel -> row[channel]).toArray());
    for (int index = 0; index < channels.length; index++) {
      double heave = filter.heave(index);
      heaveSquares[index] += heave * heave * step;
      rateSquares[index] += (heave - heaves[index]) * (heave - heaves[index]) / step;
      heaves[index] = heave;
    }
    for (Pair pair : pairs) {
      boolean telling =
          isSlow(pair.lower)
              && isSlow(pair.upper)
              && (isMoreThanRocking(pair.lower, velocities)
                  || isMoreThanRocking(pair.upper, velocities))
              && (pair.tied || isOnWarpedSlab(pair.sensors, velocities));
      pair.sensors.advanceHeave(heaves[pair.lower], heaves[pair.upper], telling, step);
    }
  }

  private boolean isSlow(int index) {
    return rateSquares[index] < SLOWEST_BOUNCE * SLOWEST_BOUNCE * heaveSquares[index];
  }

  /** Whether too much of a channel's motion is left to be the error of the filter's fit. */
  private boolean isMoreThanRocking(int index, List<BandPassVelocity> velocities) {
    return Math.sqrt(heaveSquares[index] / velocities.get(channels[index]).energy())
        > SensorPair.SHARE_IN_LINE;
  }

  /** However a slab rocks or lifts, it stays a plane. */
  private boolean isOnWarpedSlab(SensorPair pair, List<BandPassVelocity> velocities) {
    int level = layout.levelOf(pair.lower);
    double energy =
        Math.max(velocities.get(pair.lower).energy(), velocities.get(pair.upper).energy());
    return level == layout.levelOf(pair.upper)
        && Math.sqrt(warping[level] / energy) > SensorPair.SHARE_IN_LINE;
  }

  /**
   * The sensors to leave out when two disagree and no third decides; none while a third still may.
   * The upper always goes, as a sensor that nothing bears out must not rule out uplift. So does the
   * lower if it is too large, as it would then stand in for the upper.
   */
  List<Integer> suspectsOf(SensorPair pair) {
    if (Arrays.stream(heaves).filter(Double::isFinite).count() > 2) {
      return List.of();
    }
    return pair.isUpperSmaller() ? List.of(pair.lower, pair.upper) : List.of(pair.upper);
  }
}
