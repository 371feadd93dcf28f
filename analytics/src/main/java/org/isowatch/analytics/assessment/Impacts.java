package org.isowatch.analytics.assessment;

import java.util.BitSet;
import org.isowatch.analytics.displacement.Span;
import org.isowatch.analytics.health.JumpScreen;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.unit.Unit;

/**
 * Finds impacts against the moat wall, or anything else in the way. An impact throws the isolated
 * slab back towards the centre, far out on a swing, much harder than the bearings could.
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

  private Impacts() {}

  /** The rows in and around each impact. */
  static BitSet in(SpanHistory history, Span span) {
    BilinearLaw law = span.law();
    double peak = history.peakSway();
    // When friction reverses, the whole building's share of it lands for an instant on the slab.
    double jolt =
        2
            * law.strength()
            / span.weights()[span.upper()]
            * Math.min(1, JumpScreen.JOLTING_YIELD / law.yieldDisplacement());
    double threshold = HARDER * law.effectiveStiffness(peak) * peak + jolt + MARGIN;
    int approach = (int) Math.ceil(APPROACH * history.rate);
    int around = (int) (DISTURBANCE * history.rate);
    BitSet rows = new BitSet();
    for (int row = 2 * approach; row < history.length(); row++) {
      double sway = history.swayAt(row);
      double inward =
          -(history.upperAcceleration[0][row] * history.displacement[0][row]
                  + history.upperAcceleration[1][row] * history.displacement[1][row])
              / sway;
      if (sway > Math.max(FAR, FAR_SHARE * peak)
          && inward > threshold
          && history.swayAt(row - approach) > history.swayAt(row - 2 * approach)) {
        rows.set(Math.max(0, row - around), row + around);
      }
    }
    return rows;
  }
}
