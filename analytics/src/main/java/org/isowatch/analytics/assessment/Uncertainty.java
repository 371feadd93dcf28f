package org.isowatch.analytics.assessment;

import java.util.List;
import org.isowatch.analytics.displacement.SpanSensors;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;

/**
 * The half-width of a 95 % interval around a layer's peak displacement. Its parts add as squares:
 * the smoother's own variance around the peak, the sensors' calibration, and what the sensors'
 * places leave unseen.
 */
final class Uncertainty {
  private static final double COVERAGE_FACTOR = 1.96;

  /** Standard deviation of gain and alignment errors, as a share of the peak. */
  private static final double CALIBRATION = 0.005;

  /** The filter's noise model is cautious. In simulations this share of its deviation is real. */
  private static final double SMOOTHER_SHARE = 0.35;

  /** Twist times the radius of gyration, over sway, that an ordinary building may have. */
  private static final double UNSEEN_TWIST = 0.06;

  private final SpanHistory history;
  private final Floors floors;
  private final double unseen;

  Uncertainty(SpanHistory history, Floors floors, SpanSensors sensors) {
    this.history = history;
    this.floors = floors;
    double lever = sensors.isIntended(Axes.TWIST) ? 0 : sensors.leverOfUnseenTwist();
    Building building = floors.layout().building();
    double drift = sensors.heightToSubstituteSensors() * building.superstructure().driftLimit() / 2;
    double designShare = history.peakSway() / sensors.swayLimit();
    this.unseen =
        Math.hypot(
            UNSEEN_TWIST * history.peakSway() * lever / floors.axes().radius(),
            drift * Math.sqrt(designShare));
  }

  /** For the peak among some points of the plan. */
  double atWorstOf(List<Point> points) {
    int worstRow = 0;
    double worst = 0;
    for (int row = 0; row < history.length(); row++) {
      PlanMotion motion = history.motionAt(row);
      double distance = motion == null ? 0 : motion.atWorstOf(points);
      if (distance > worst) {
        worst = distance;
        worstRow = row;
      }
    }
    double reach =
        points.stream().mapToDouble(point -> point.dot(point)).max().orElse(0)
            / Math.pow(floors.axes().radius(), 2);
    double variance =
        Math.max(history.variance[0][worstRow], history.variance[1][worstRow])
            + reach * history.variance[Axes.TWIST][worstRow];
    return COVERAGE_FACTOR
        * Math.sqrt(
            SMOOTHER_SHARE * SMOOTHER_SHARE * variance
                + Math.pow(CALIBRATION * worst, 2)
                + unseen * unseen);
  }
}
