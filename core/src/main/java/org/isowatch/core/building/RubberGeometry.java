package org.isowatch.core.building;

import org.jetbrains.annotations.ApiStatus;

/**
 * A round laminated bearing.
 *
 * @param diameter of the bonded rubber, m
 * @param rubberThickness of all its layers together, m
 * @param shearStrainLimit the most displacement, over that thickness
 * @param leastOverlap the share of its area that its top and bottom must still have in common
 */
@ApiStatus.Internal
public record RubberGeometry(
    double diameter, double rubberThickness, Limit shearStrainLimit, Limit leastOverlap) {
  public double shearStrain(double displacement) {
    return displacement / rubberThickness;
  }

  /** (δ − sin δ)/π with δ = 2·arccos(d/D). The load at which it buckles falls in proportion. */
  public double overlap(double displacement) {
    double angle = 2 * Math.acos(Math.min(1, displacement / diameter));
    return (angle - Math.sin(angle)) / Math.PI;
  }
}
