package org.isowatch.core.review;

import java.util.List;
import java.util.stream.DoubleStream;
import org.isowatch.core.building.BearingGroup;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.design.Snip2006;

/**
 * How twist adds to the displacement of the outermost bearing (8.4.8). The centre of mass is taken
 * at the plan's centre.
 *
 * @param factor δ = 1 + e·y/r² (8.19), for the worse direction of shaking
 * @param eccentricityShare the total eccentricity over the plan's size, for the worse direction
 * @param factor2006 the same factor by SNiP KR 20-03:2006, 6.11
 */
record Torsion(double factor, double eccentricityShare, double factor2006) {

  /** Accidental eccentricity as a share of the plan's size, as in SNiP KR 20-03:2006, 6.11. */
  private static final double ACCIDENTAL = 0.05;

  static Torsion of(Plan plan, IsolationLayer layer) {
    double stiffness = layer.forceLaw().effectiveStiffness(layer.designDisplacement());
    double placed = 0;
    double momentX = 0;
    double momentY = 0;
    double polar = 0;
    for (BearingGroup group : layer.bearings()) {
      double share = group.forceLaw().effectiveStiffness(layer.designDisplacement()) / stiffness;
      for (Point point : group.positions()) {
        placed += share;
        momentX += share * point.x();
        momentY += share * point.y();
        polar += share * point.dot(point);
      }
    }
    // Bearings without positions spread evenly over the plan. r² is about the centre of stiffness
    // (8.20).
    Point centre = new Point(momentX, momentY);
    double radiusSquared =
        polar + (1 - placed) * Math.pow(plan.gyrationRadius(), 2) - centre.dot(centre);
    List<Point> points = layer.bearingPoints(plan);
    Torsion acrossX =
        across(
            plan, plan.sizeX(), centre.x(), points.stream().mapToDouble(Point::x), radiusSquared);
    Torsion acrossY =
        across(
            plan, plan.sizeY(), centre.y(), points.stream().mapToDouble(Point::y), radiusSquared);
    return new Torsion(
        Math.max(acrossX.factor, acrossY.factor),
        Math.max(acrossX.eccentricityShare, acrossY.eccentricityShare),
        Math.max(acrossX.factor2006, acrossY.factor2006));
  }

  private static Torsion across(
      Plan plan, double size, double centre, DoubleStream places, double radiusSquared) {
    double eccentricity = Math.abs(centre) + ACCIDENTAL * size;
    double distance = places.map(place -> Math.abs(place - centre)).max().orElseThrow();
    return new Torsion(
        1 + eccentricity * distance / radiusSquared,
        eccentricity / size,
        Snip2006.twistFactor(eccentricity, distance, plan.sizeX(), plan.sizeY()));
  }
}
