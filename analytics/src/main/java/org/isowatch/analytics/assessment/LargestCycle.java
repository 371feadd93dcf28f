package org.isowatch.analytics.assessment;

import org.isowatch.core.design.ForceLaw;

/**
 * The effective stiffness (3.50) and the loop (3.51) of an event's largest cycle, per unit mass.
 *
 * <p>Keff is the measured force over the displacement between the cycle's two peaks, along the
 * direction of the larger. A real cycle is neither straight nor symmetric, and on a curved path
 * friction points across that direction. So the fitted law is driven along the same path, and the
 * measured cycle's excess over it corrects what that law gives for a straight cycle to the peak. In
 * a straight, symmetric cycle the law cancels.
 *
 * @param loopArea energy dissipated in the cycle, J/kg
 */
record LargestCycle(double displacement, double stiffness, double loopArea) {
  /**
   * The force at a peak is averaged over this last share of the swing towards it, which takes out
   * the jolts of higher modes. Beyond the peak friction has already reversed.
   */
  private static final double NEAR_PEAK = 0.075;

  /** The same for a flat slider, whose force is level and whose peak is the least surely timed. */
  private static final double NEAR_FLAT_PEAK = 0.3;

  /** A swing has ended once the layer has come back by this share of the peak. */
  private static final double REVERSAL = 0.3;

  /** Series are by axis and then by row. */
  static LargestCycle of(double[][] path, double[][] force, double rate, ForceLaw fitted) {
    int top = 0;
    double peak = 0;
    for (int row = 0; row < path[0].length; row++) {
      double sway = Math.hypot(path[0][row], path[1][row]);
      top = sway > peak ? row : top;
      peak = Math.max(peak, sway);
    }
    double[] direction = {path[0][top] / peak, path[1][top] / peak};
    double[][] excess = PathForce.unexplained(force, fitted, path, rate);
    double[] sway = along(direction, path);
    double[] push = along(direction, excess);
    int before = turningPoint(sway, top, -1);
    int after = turningPoint(sway, top, 1);
    int bottom = sway[before] < sway[after] ? before : after;
    double swing = peak - sway[bottom];
    double near = swing * (fitted.main().postYieldStiffness() > 0 ? NEAR_PEAK : NEAR_FLAT_PEAK);
    double excessStiffness =
        (meanNear(push, sway, top, near) - meanNear(push, sway, bottom, near)) / swing;
    return new LargestCycle(
        peak,
        fitted.effectiveStiffness(peak)
            * (1 + excessStiffness / fitted.effectiveStiffness(swing / 2)),
        Math.max(0, fitted.loopArea(peak) + 4 * peak * meanDrag(excess, path, before, after)));
  }

  /** Effective period, s (8.11). */
  double period() {
    return 2 * Math.PI / Math.sqrt(stiffness);
  }

  /** The share of critical damping that a loop of some area gives in this cycle (8.9). */
  double dampingOf(double area) {
    return area / (2 * Math.PI * stiffness * displacement * displacement);
  }

  private static double[] along(double[] direction, double[][] series) {
    double[] values = new double[series[0].length];
    for (int row = 0; row < values.length; row++) {
      values[row] = direction[0] * series[0][row] + direction[1] * series[1][row];
    }
    return values;
  }

  /** The far end of the swing that leads to the peak, for a step of −1, or away from it. */
  private static int turningPoint(double[] sway, int top, int step) {
    int lowest = top;
    for (int row = top; row >= 0 && row < sway.length; row += step) {
      lowest = sway[row] < sway[lowest] ? row : lowest;
      if (sway[row] - sway[lowest] > REVERSAL * sway[top]) {
        break;
      }
    }
    return lowest;
  }

  /** The mean force on the way into a turning point, each row counting by its movement. */
  private static double meanNear(double[] force, double[] sway, int turn, double near) {
    double sum = 0;
    double weights = 0;
    for (int row = turn; row > 0 && Math.abs(sway[row] - sway[turn]) <= near; row--) {
      double weight = Math.abs(sway[row] - sway[row - 1]);
      sum += weight * force[row - 1];
      weights += weight;
    }
    return weights > 0 ? sum / weights : force[turn];
  }

  /** The work of a force between two rows, over the length of the path. */
  private static double meanDrag(double[][] force, double[][] path, int from, int to) {
    double work = 0;
    double length = 0;
    for (int row = from + 1; row <= to; row++) {
      double first = path[0][row] - path[0][row - 1];
      double second = path[1][row] - path[1][row - 1];
      work +=
          (force[0][row] + force[0][row - 1]) / 2 * first
              + (force[1][row] + force[1][row - 1]) / 2 * second;
      length += Math.hypot(first, second);
    }
    return work / length;
  }
}
