package org.isowatch.analytics.floors;

import java.util.List;
import org.isowatch.core.building.Point;

/** A rigid displacement of the plan: x and y of its centre, m, and twist, rad. */
public record PlanMotion(double x, double y, double twist) {

  public double atCentre() {
    return Math.sqrt(x * x + y * y);
  }

  public double at(Point point) {
    return Math.sqrt(squareAt(point));
  }

  private double squareAt(Point point) {
    double alongX = x - twist * point.y();
    double alongY = y + twist * point.x();
    return alongX * alongX + alongY * alongY;
  }

  public double atWorstOf(List<Point> points) {
    double worst = 0;
    for (int index = 0; index < points.size(); index++) {
      worst = Math.max(worst, squareAt(points.get(index)));
    }
    return Math.sqrt(worst);
  }
}
