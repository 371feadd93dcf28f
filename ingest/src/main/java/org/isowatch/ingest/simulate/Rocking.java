package org.isowatch.ingest.simulate;

import java.util.Arrays;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Point;
import org.isowatch.core.unit.Unit;

/**
 * The heave and lean of all that stands on the lowest isolation layer, as one body on the bearings'
 * vertical springs. A lean towards x moves the upper floors towards x, and lowers the side at x.
 */
final class Rocking {
  static final int HEAVE = 2;

  private static final double DAMPING = 0.05;

  /** Lean towards x and y, rad, and heave from the ground, m. */
  final double[] displacement = new double[3];

  final double[] velocity = new double[3];

  /** The heave's is absolute, not relative to the ground. */
  final double[] acceleration = new double[3];

  private final double[] inertia;
  private final double[] force = new double[3];
  private final double omega;
  private double leastLoadShare = 1;

  /** The frequency of heave is in Hz; if it is infinite, the body follows the ground. */
  Rocking(double mass, Plan plan, double frequency) {
    this.inertia =
        new double[] {
          mass * plan.sizeX() * plan.sizeX() / 12, mass * plan.sizeY() * plan.sizeY() / 12, mass
        };
    this.omega = 2 * Math.PI * frequency;
  }

  boolean isRigid() {
    return Double.isInfinite(omega);
  }

  /** A bound on the highest frequency that the bearings give the body, rad/s. */
  double fastestRate() {
    return isRigid() ? 0 : 2 * omega;
  }

  /** Takes the moment with which a storey's shear overturns the body. */
  void overturn(double towardsX, double towardsY) {
    force[Slab.X] += towardsX;
    force[Slab.Y] += towardsY;
  }

  /** Applies the force of a bearing that carries a share of the weight; returns load over that. */
  double support(Point point, double share, boolean takesTension) {
    if (isRigid()) {
      return 1;
    }
    double lift =
        omega * omega * vertical(displacement, point)
            + 2 * DAMPING * omega * vertical(velocity, point);
    double load = Math.max(takesTension ? Double.NEGATIVE_INFINITY : 0, 1 - lift / Unit.GRAVITY);
    double change = (load - 1) * share * inertia[HEAVE] * Unit.GRAVITY;
    force[HEAVE] += change;
    overturn(-change * point.x(), -change * point.y());
    leastLoadShare = Math.min(leastLoadShare, load);
    return load;
  }

  /** The vertical component, at a point, of a motion given as two leans and heave. */
  static double vertical(double[] motion, Point point) {
    return motion[HEAVE] - motion[Slab.X] * point.x() - motion[Slab.Y] * point.y();
  }

  void move(double step, double groundAcceleration) {
    for (int freedom = 0; freedom < 3 && !isRigid(); freedom++) {
      velocity[freedom] +=
          step * (acceleration[freedom] - (freedom == HEAVE ? groundAcceleration : 0));
      displacement[freedom] += step * velocity[freedom];
    }
    Arrays.fill(force, 0);
  }

  /** Once all forces of a step have been applied. */
  void accelerate(double groundAcceleration) {
    for (int freedom = 0; freedom < 3; freedom++) {
      double rigid = freedom == HEAVE ? groundAcceleration : 0;
      acceleration[freedom] = isRigid() ? rigid : force[freedom] / inertia[freedom];
    }
  }

  /** Of any bearing so far, as a share of its load at rest. */
  double leastLoadShare() {
    return leastLoadShare;
  }
}
