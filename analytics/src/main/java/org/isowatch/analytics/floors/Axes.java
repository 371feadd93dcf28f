package org.isowatch.analytics.floors;

import java.util.stream.Stream;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Tolerances;

/**
 * The three components in which motion is worked out: two directions at right angles, and twist.
 * Twist is multiplied by the floor's radius of gyration, so that all three are lengths.
 *
 * @param first in plan axes; along a floor's only sensor if there is such a floor, so that each
 *     direction is either seen or not
 */
public record Axes(Point first, Point second, double radius) {
  public static final int COUNT = 3;
  public static final int TWIST = 2;

  static Axes suiting(Plan plan, Stream<SensorGroup> groups) {
    Point first =
        groups
            .map(SensorGroup::intended)
            .filter(fit -> fit.directions() == 1)
            .map(RigidFit::axis)
            .findFirst()
            .orElse(new Point(1, 0));
    return new Axes(first, new Point(-first.y(), first.x()), plan.gyrationRadius());
  }

  public boolean isSeenBy(RigidFit fit, int axis) {
    return axis == TWIST ? fit.seesTwist() : fit.sees(direction(axis));
  }

  public double component(SensorGroup group, int axis) {
    return axis == TWIST ? group.twist() * radius : group.along(direction(axis));
  }

  /** Standard deviations, in place of half-widths, that a group's sensors give one component. */
  public Tolerances deviations(SensorGroup group, int axis) {
    return axis == TWIST
        ? group.deviations(0, 0, radius)
        : group.deviations(direction(axis).x(), direction(axis).y(), 0);
  }

  double clipped(SensorGroup group, int axis) {
    return axis == TWIST ? group.clippedTwist() * radius : group.clippedAlong(direction(axis));
  }

  /** Of the first or the second axis. */
  public Point direction(int axis) {
    return axis == 0 ? first : second;
  }

  /** Three components as x, y and twist in radians. */
  public PlanMotion toPlan(double alongFirst, double alongSecond, double twist) {
    return new PlanMotion(
        alongFirst * first.x() + alongSecond * second.x(),
        alongFirst * first.y() + alongSecond * second.y(),
        twist / radius);
  }
}
