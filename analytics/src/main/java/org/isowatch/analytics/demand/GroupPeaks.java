package org.isowatch.analytics.demand;

import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.analytics.displacement.SpanMotion;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.PlacedBearing;
import org.isowatch.core.building.Point;
import org.jspecify.annotations.Nullable;

/**
 * The peaks of a group of bearings that has limits of its own. A group without positions may stand
 * anywhere on the assumed grid, and so takes the worst of it.
 */
final class GroupPeaks {
  final BearingGroup group;
  final Peak displacement = new Peak();

  /** The largest share of its load at rest that any of them gained. */
  final Peak loading = new Peak();

  private final List<PlacedBearing> bearings;
  private final int[] members;
  private int furthest = -1;
  private int heaviest = -1;

  GroupPeaks(BearingGroup group, List<PlacedBearing> bearings) {
    this.group = group;
    this.bearings = bearings;
    this.members =
        IntStream.range(0, bearings.size())
            .filter(
                index ->
                    group.positions().isEmpty()
                        ? !bearings.get(index).positionKnown()
                        : group.equals(bearings.get(index).group()))
            .toArray();
  }

  void observe(SpanMotion motion, boolean complete) {
    int worst = -1;
    double best = 0;
    double least = 0;
    for (int member : members) {
      Point position = bearings.get(member).position();
      double distance = motion.best().at(position);
      worst = distance > best ? member : worst;
      best = Math.max(best, distance);
      least = Math.max(least, motion.least().at(position));
    }
    furthest = (complete ? best : least) <= displacement.likely() ? furthest : worst;
    displacement.observe(best, least, complete);
  }

  /** Takes every bearing's load in one row, as a share of that at rest. */
  void observeLoads(double[] shares, boolean complete) {
    int worst = members[0];
    for (int member : members) {
      worst = shares[member] > shares[worst] ? member : worst;
    }
    double gain = Math.max(0, shares[worst] - 1);
    heaviest = gain <= loading.likely() ? heaviest : worst;
    Demands.observeSum(loading, gain, complete);
  }

  @Nullable String furthestBearing() {
    return nameOf(furthest);
  }

  @Nullable String heaviestBearing() {
    return nameOf(heaviest);
  }

  /** A name on an assumed grid would send the inspector to a bearing that may not be there. */
  private @Nullable String nameOf(int index) {
    return index >= 0 && bearings.get(index).positionKnown() ? bearings.get(index).name() : null;
  }
}
