package org.isowatch.analytics.assessment;

import java.util.Comparator;
import java.util.List;
import org.isowatch.analytics.displacement.SpanEstimate;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.building.Point;

/** The error budget of a span's peak displacement among some points of the plan. */
final class Uncertainty {
  private Uncertainty() {}

  /** What the sensors' errors leave in the peak; only an itemised budget tells tilt from noise. */
  static ErrorBudget atWorstOf(
      SpanEstimate estimate, Axes axes, List<Point> points, boolean itemised) {
    double[][] path = estimate.displacement();
    int worstRow = 0;
    double worst = 0;
    for (int row = 0; row < path[0].length; row++) {
      double distance =
          axes.toPlan(path[0][row], path[1][row], path[Axes.TWIST][row]).atWorstOf(points);
      worstRow = distance > worst ? row : worstRow;
      worst = Math.max(worst, distance);
    }
    PlanMotion motion =
        axes.toPlan(path[0][worstRow], path[1][worstRow], path[Axes.TWIST][worstRow]);
    Point point = points.stream().max(Comparator.comparingDouble(motion::at)).orElseThrow();
    double angle =
        Math.atan2(
            motion.y() + motion.twist() * point.x(), motion.x() - motion.twist() * point.y());
    Point outwards = new Point(Math.cos(angle), Math.sin(angle));
    double[] weights = {
      outwards.dot(axes.first()),
      outwards.dot(axes.second()),
      (point.x() * outwards.y() - point.y() * outwards.x()) / axes.radius()
    };
    return estimate.budgetAt(worstRow, weights, itemised);
  }
}
