package org.isowatch.core.building;

import java.util.List;
import org.isowatch.core.design.BilinearLaw;
import org.jspecify.annotations.Nullable;

/**
 * The bearings between two neighbouring levels. Displacements are in metres.
 *
 * @param designDisplacement at the centre (3.34)
 * @param totalDesignDisplacement at the worst bearing, with twist (3.29)
 * @param capacity what a bearing can take (6.2.2)
 * @param stiffnessTolerance allowed departure from the specified stiffness, as a fraction
 * @param law of the whole layer, per unit of the mass it carries
 * @param bearings empty when the file gives only an effective period and damping
 */
public record IsolationLayer(
    String below,
    String above,
    double designDisplacement,
    double totalDesignDisplacement,
    double capacity,
    @Nullable Double moatClearance,
    double stiffnessTolerance,
    BilinearLaw law,
    List<BearingGroup> bearings) {

  public IsolationLayer {
    bearings = List.copyOf(bearings);
  }

  /** How checks and alerts refer to the layer. */
  public String name() {
    return below + "–" + above;
  }

  /** Where the outermost bearings may be: the plan's corners stand in for unknown positions. */
  public List<Point> bearingPoints(Plan plan) {
    if (bearings.isEmpty()) {
      return plan.corners();
    }
    return bearings.stream()
        .flatMap(
            group -> (group.positions().isEmpty() ? plan.corners() : group.positions()).stream())
        .distinct()
        .toList();
  }
}
