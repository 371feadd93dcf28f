package org.isowatch.core.building;

import java.util.List;
import org.isowatch.core.design.BilinearLaw;

/**
 * Bearings that are all alike.
 *
 * @param law of one bearing, per unit of the mass that the whole layer carries
 * @param positions one for each bearing, or none when they are not known
 */
public record BearingGroup(BearingType type, int count, BilinearLaw law, List<Point> positions) {
  public BearingGroup {
    positions = List.copyOf(positions);
  }
}
