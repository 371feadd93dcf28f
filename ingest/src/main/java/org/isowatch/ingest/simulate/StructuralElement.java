package org.isowatch.ingest.simulate;

import org.isowatch.core.building.Point;
import org.isowatch.core.design.BilinearLaw;

/** Something that joins two slabs at one point of the plan: a column, a bearing or a moat wall. */
abstract class StructuralElement {
  private final Slab below;
  private final Slab above;
  private final Point point;

  StructuralElement(Slab below, Slab above, Point point) {
    this.below = below;
    this.above = above;
    this.point = point;
  }

  /** Adds the element's force to both slabs; called once in each time step. */
  abstract void applyForce();

  final double stretchX() {
    return Slab.alongX(above.displacement, point) - Slab.alongX(below.displacement, point);
  }

  final double stretchY() {
    return Slab.alongY(above.displacement, point) - Slab.alongY(below.displacement, point);
  }

  final double speedX() {
    return Slab.alongX(above.velocity, point) - Slab.alongX(below.velocity, point);
  }

  final double speedY() {
    return Slab.alongY(above.velocity, point) - Slab.alongY(below.velocity, point);
  }

  final void resist(double forceX, double forceY) {
    above.push(point, -forceX, -forceY);
    below.push(point, forceX, forceY);
  }

  /** An elastic column with a dashpot beside it. */
  static final class Elastic extends StructuralElement {
    private final double stiffness;
    private final double dashpot;

    Elastic(Slab below, Slab above, Point point, double stiffness, double dashpot) {
      super(below, above, point);
      this.stiffness = stiffness;
      this.dashpot = dashpot;
    }

    @Override
    void applyForce() {
      resist(
          stiffness * stretchX() + dashpot * speedX(), stiffness * stretchY() + dashpot * speedY());
    }
  }

  /** Walls on all four sides, which push back once the clearance is used up. */
  static final class Moat extends StructuralElement {
    private final double clearance;
    private final double stiffness;

    Moat(Slab below, Slab above, Point point, double clearance, double stiffness) {
      super(below, above, point);
      this.clearance = clearance;
      this.stiffness = stiffness;
    }

    @Override
    void applyForce() {
      resist(contact(stretchX(), speedX()), contact(stretchY(), speedY()));
    }

    /** The wall gives back half its force on the way out, which is how the impact loses energy. */
    private double contact(double stretch, double speed) {
      double force = Math.copySign(stiffness * Math.max(0, Math.abs(stretch) - clearance), stretch);
      return stretch * speed < 0 ? force / 2 : force;
    }
  }

  /** A bearing with smooth hysteresis coupled in two directions (Park, Wen and Ang, 1986). */
  static final class Hysteretic extends StructuralElement {
    /** The hysteretic state moves in steps no longer than this share of the yield displacement. */
    private static final double LONGEST_STEP = 0.1;

    private final BilinearLaw law;
    private double lastX;
    private double lastY;
    private double stateX;
    private double stateY;

    Hysteretic(Slab below, Slab above, Point point, BilinearLaw law) {
      super(below, above, point);
      this.law = law;
    }

    @Override
    void applyForce() {
      double x = stretchX();
      double y = stretchY();
      double moveX = (x - lastX) / law.yieldDisplacement();
      double moveY = (y - lastY) / law.yieldDisplacement();
      int steps = 1 + (int) ((Math.abs(moveX) + Math.abs(moveY)) / LONGEST_STEP);
      for (int step = 0; step < steps; step++) {
        double loading = Math.max(0, stateX * moveX + stateY * moveY);
        stateX += (moveX - stateX * loading) / steps;
        stateY += (moveY - stateY * loading) / steps;
      }
      lastX = x;
      lastY = y;
      resist(
          law.postYieldStiffness() * x + law.strength() * stateX,
          law.postYieldStiffness() * y + law.strength() * stateY);
    }
  }
}
