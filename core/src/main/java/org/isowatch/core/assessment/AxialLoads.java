package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.isowatch.core.building.Point;
import org.jetbrains.annotations.ApiStatus;

/**
 * What overturning and vertical motion did to the bearings of a layer, under a rigid slab.
 *
 * @param overturningMoment the peak resultant of Σ m·a·h; unknown without masses
 * @param includesVertical false without a vertical sensor above the layer, so that the bounce of
 *     the building is left out
 * @param bearings at the file's positions, or else on an even grid
 */
@ApiStatus.Internal
public record AxialLoads(
    @JsonProperty("overturning_moment_n_m") double overturningMoment,
    boolean includesVertical,
    List<Bearing> bearings) {
  /**
   * One bearing's extreme loads, also as shares of that at rest. Below zero is tension, or
   * lift-off.
   */
  public record Bearing(
      @JsonProperty("position_m") Point position,
      double leastShare,
      double greatestShare,
      @JsonProperty("least_n") double least,
      @JsonProperty("greatest_n") double greatest) {}
}
