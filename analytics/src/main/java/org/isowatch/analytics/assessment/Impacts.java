package org.isowatch.analytics.assessment;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.PlanMotion;
import org.isowatch.analytics.health.JumpScreen;
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.unit.Unit;

/**
 * Finds impacts against the moat wall, or anything else in the way. An impact throws the isolated
 * slab back towards the centre, far out on a swing, much harder than the bearings could. Rubber
 * that hardens pushes hard too, but has begun to well before.
 */
final class Impacts {
  /** Far out means beyond this share of the peak, and beyond this displacement in metres. */
  private static final double FAR_SHARE = 0.6;

  private static final double FAR = 0.04;

  /** The slab's acceleration must pass the bearings' by this factor, and by this much in m/s². */
  private static final double HARDER = 2;

  private static final double MARGIN = 0.2 * Unit.GRAVITY;

  /** Jolts within this long of each other, s, are one impact. */
  private static final double SAME_IMPACT = 0.3;

  /** In this long before an impact, s, the slab moves outwards. */
  private static final double APPROACH = 0.1;

  /** A wall's push grows by this factor within this distance, m. */
  private static final double SUDDEN = 3;

  private static final double PENETRATION = 0.03;

  private Impacts() {}

  /** In order of time. */
  static List<Impact> in(
      SpanHistory history, Span span, IsolationLayer layer, Axes axes, Plan plan) {
    List<Impact> impacts = new ArrayList<>();
    int last = 0;
    for (int row : joltedRows(history, span, layer)) {
      Impact impact = impactAt(history, row, axes, plan);
      if (impacts.isEmpty() || row - last > SAME_IMPACT * history.rate) {
        impacts.add(impact);
      } else if (impact.acceleration() > impacts.get(impacts.size() - 1).acceleration()) {
        impacts.set(impacts.size() - 1, impact);
      }
      last = row;
    }
    return impacts;
  }

  /** A wall throws the slab away from itself, whichever way the slab was moving. */
  private static Impact impactAt(SpanHistory history, int row, Axes axes, Plan plan) {
    PlanMotion thrown =
        axes.toPlan(history.upperAcceleration[0][row], history.upperAcceleration[1][row], 0);
    boolean alongX = Math.abs(thrown.x()) > Math.abs(thrown.y());
    double sign = -Math.signum(alongX ? thrown.x() : thrown.y());
    return new Impact(
        row / history.rate,
        (sign > 0 ? "+" : "-") + (alongX ? "x" : "y"),
        plan.azimuthOf(alongX ? new Point(sign, 0) : new Point(0, sign)),
        thrown.atCentre());
  }

  private static List<Integer> joltedRows(SpanHistory history, Span span, IsolationLayer layer) {
    BilinearLaw law = layer.law();

    // When friction reverses, the whole building's share of it lands for an instant on the slab.
    double jolt =
        2
            * law.strength()
            / span.weights()[span.upper()]
            * Math.min(1, JumpScreen.JOLTING_YIELD / law.yieldDisplacement());

    int approach = (int) Math.ceil(APPROACH * history.rate);
    List<Integer> rows = new ArrayList<>();
    // The peak so far, as an impact can spoil the estimate of what follows.
    double peak = 0;
    for (int row = 2 * approach; row < history.length(); row++) {
      double sway = history.swayAt(row);
      peak = Math.max(peak, sway);
      double bearings = layer.forceLaw().effectiveStiffness(peak) * peak;
      double inward = inward(history, row);
      if (sway > Math.max(FAR, FAR_SHARE * peak)
          && inward > HARDER * bearings + jolt + MARGIN
          && inward > SUDDEN * inward(history, rowShortOf(history, row))
          && history.swayAt(row - approach) > history.swayAt(row - 2 * approach)) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** The slab's acceleration towards the centre. */
  private static double inward(SpanHistory history, int row) {
    return -(history.upperAcceleration[0][row] * history.displacement[0][row]
            + history.upperAcceleration[1][row] * history.displacement[1][row])
        / history.swayAt(row);
  }

  /** The last row at which the slab was clear of any wall that it has just met. */
  private static int rowShortOf(SpanHistory history, int row) {
    double[][] path = history.displacement;
    int before = row;
    while (before > 0
        && Math.hypot(path[0][row] - path[0][before], path[1][row] - path[1][before])
            < PENETRATION) {
      before--;
    }
    return before;
  }
}
