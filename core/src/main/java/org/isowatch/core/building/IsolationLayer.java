package org.isowatch.core.building;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The bearings between two neighbouring levels. Displacements are in metres.
 *
 * @param designDisplacement at the centre (3.34)
 * @param totalDesignDisplacement at the worst bearing, with twist (3.29)
 * @param capacity what a bearing can take (6.2.2)
 * @param stiffnessTolerance allowed departure from the specified stiffness, as a fraction
 * @param law of the whole layer, per unit of the mass it carries. With dampers or stages, it holds
 *     only at the design displacement
 * @param bearings empty when the file gives only an effective period and damping
 * @param forceLaw the whole layer's at any displacement, dampers included
 * @param bounds of a layer that is given by effective values; bearings and dampers have their own
 * @param assumed the values that the building file left to isowatch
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
    List<BearingGroup> bearings,
    @ApiStatus.Internal List<DamperGroup> dampers,
    @ApiStatus.Internal ForceLaw forceLaw,
    @ApiStatus.Internal PropertyBounds bounds,
    @Nullable Double residualOffsetLimit,
    @ApiStatus.Internal Set<Default> assumed) {

  /** A value that the building file may leave out. */
  @ApiStatus.Internal
  public enum Default {
    TOTAL_DESIGN_DISPLACEMENT,
    CAPACITY,
    STIFFNESS_TOLERANCE,
    /** The shape of the loops, where only effective values are given. */
    LOOP_SHAPE
  }

  /** A bilinear layer with no dampers or bounds, all of whose values are the designer's. */
  public IsolationLayer(
      String below,
      String above,
      double designDisplacement,
      double totalDesignDisplacement,
      double capacity,
      @Nullable Double moatClearance,
      double stiffnessTolerance,
      BilinearLaw law,
      List<BearingGroup> bearings) {
    this(
        below,
        above,
        designDisplacement,
        totalDesignDisplacement,
        capacity,
        moatClearance,
        stiffnessTolerance,
        law,
        bearings,
        List.of(),
        ForceLaw.of(law),
        PropertyBounds.NONE,
        null,
        Set.of());
  }

  @ApiStatus.Internal
  public IsolationLayer {
    bearings = List.copyOf(bearings);
    dampers = List.copyOf(dampers);
    assumed = Set.copyOf(assumed);
  }

  /** The law of bearings and dampers together. There must be some bearings. */
  @ApiStatus.Internal
  public static ForceLaw sumOf(List<BearingGroup> bearings, List<DamperGroup> dampers) {
    return Stream.concat(
            bearings.stream().map(group -> group.forceLaw().times(group.count())),
            dampers.stream().map(DamperGroup::totalLaw))
        .reduce(ForceLaw::plus)
        .orElseThrow();
  }

  @ApiStatus.Internal
  public LimitOrigin originOf(Default value) {
    return assumed.contains(value) ? LimitOrigin.ASSUMED : LimitOrigin.DESIGNER;
  }

  /** Whether the building file gives bounds for any of its properties. */
  @ApiStatus.Internal
  public boolean hasBounds() {
    return Stream.of(
            Stream.of(bounds),
            bearings.stream().map(BearingGroup::bounds),
            dampers.stream().map(DamperGroup::bounds))
        .flatMap(each -> each)
        .anyMatch(each -> !each.equals(PropertyBounds.NONE));
  }

  /** The same layer with every device at one of its bounds, and no bounds of its own. */
  @ApiStatus.Internal
  public IsolationLayer at(Bound bound) {
    if (!hasBounds()) {
      return this;
    }
    List<BearingGroup> boundBearings = bearings.stream().map(group -> group.at(bound)).toList();
    List<DamperGroup> boundDampers = dampers.stream().map(group -> group.at(bound)).toList();
    ForceLaw whole =
        bearings.isEmpty() ? bounds.applyTo(forceLaw, bound) : sumOf(boundBearings, boundDampers);
    return new IsolationLayer(
        below,
        above,
        designDisplacement,
        totalDesignDisplacement,
        capacity,
        moatClearance,
        stiffnessTolerance,
        whole.bilinearAt(designDisplacement),
        boundBearings,
        boundDampers,
        whole,
        PropertyBounds.NONE,
        residualOffsetLimit,
        assumed);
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
