package org.isowatch.analytics.assessment;

import java.util.BitSet;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.health.JumpScreen;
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

  /** An impact disturbs the loops for this long on each side, s. */
  private static final double DISTURBANCE = 0.3;

  /** In this long before an impact, s, the slab moves outwards. */
  private static final double APPROACH = 0.1;

  /** A wall's push grows by this factor within this distance, m. */
  private static final double SUDDEN = 3;

  private static final double PENETRATION = 0.03;

  private Impacts() {}

  /** The rows in and around each impact. */
  static BitSet in(SpanHistory history, Span span) {
    BilinearLaw law = span.law();

    // When friction reverses, the whole building's share of it lands for an instant on the slab.
    double jolt =
        2
            * law.strength()
            / span.weights()[span.upper()]
            * Math.min(1, JumpScreen.JOLTING_YIELD / law.yieldDisplacement());

    int approach = (int) Math.ceil(APPROACH * history.rate);
    int around = (int) (DISTURBANCE * history.rate);
    BitSet rows = new BitSet();
    // The peak so far, as an impact can spoil the estimate of what follows.
    double peak = 0;
    for (int row = 2 * approach; row < history.length(); row++) {
      double sway = history.swayAt(row);
      peak = Math.max(peak, sway);
      double bearings = law.effectiveStiffness(peak) * peak;
      double inward = inward(history, row);
      if (sway > Math.max(FAR, FAR_SHARE * peak)
          && inward > HARDER * bearings + jolt + MARGIN
          && inward > SUDDEN * inward(history, rowShortOf(history, row))
          && history.swayAt(row - approach) > history.swayAt(row - 2 * approach)) {
        rows.set(Math.max(0, row - around), row + around);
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
