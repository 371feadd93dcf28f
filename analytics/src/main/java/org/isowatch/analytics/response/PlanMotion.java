package org.isowatch.analytics.response;

import java.util.List;
import org.isowatch.core.building.Point;

/** A rigid displacement of the plan: x and y of its centre, m, and twist, rad. */
record PlanMotion(double x, double y, double twist) {

  double atCentre() {
    return Math.sqrt(x * x + y * y);
  }

  double at(Point point) {
    double alongX = x - twist * point.y();
    double alongY = y + twist * point.x();
    return Math.sqrt(alongX * alongX + alongY * alongY);
  }

  double atWorstOf(List<Point> points) {
    double worst = 0;
    for (Point point : points) {
      worst = Math.max(worst, at(point));
    }
    return worst;
  }
}
