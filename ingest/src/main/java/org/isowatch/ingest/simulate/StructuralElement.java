package org.isowatch.ingest.simulate;

import org.isowatch.core.building.Point;
import org.isowatch.core.design.BilinearLaw;

/** Something that joins two slabs at one point of the plan: a column, a bearing or a moat wall. */
interface StructuralElement {

  /** Adds the element's force to both slabs; called once in each time step. */
  void applyForce();

  /** Where an element acts, and how the upper slab moves against the lower there. */
  record Joint(Slab below, Slab above, Point point) {
    double stretchX() {
      return Slab.alongX(above.displacement, point) - Slab.alongX(below.displacement, point);
    }

    double stretchY() {
      return Slab.alongY(above.displacement, point) - Slab.alongY(below.displacement, point);
    }

    double speedX() {
      return Slab.alongX(above.velocity, point) - Slab.alongX(below.velocity, point);
    }

    double speedY() {
      return Slab.alongY(above.velocity, point) - Slab.alongY(below.velocity, point);
    }

    void resist(double forceX, double forceY) {
      above.push(point, -forceX, -forceY);
      below.push(point, forceX, forceY);
    }
  }

  /** An elastic column with a dashpot beside it. */
  record Elastic(Joint joint, double stiffness, double dashpot) implements StructuralElement {
    @Override
    public void applyForce() {
      joint.resist(
          stiffness * joint.stretchX() + dashpot * joint.speedX(),
          stiffness * joint.stretchY() + dashpot * joint.speedY());
    }
  }

  /** Walls on all four sides, which push back once the clearance is used up. */
  record Moat(Joint joint, double clearance, double stiffness) implements StructuralElement {
    @Override
    public void applyForce() {
      joint.resist(
          contact(joint.stretchX(), joint.speedX()), contact(joint.stretchY(), joint.speedY()));
    }

    /** The wall gives back half its force on the way out, which is how the impact loses energy. */
    private double contact(double stretch, double speed) {
      double force = Math.copySign(stiffness * Math.max(0, Math.abs(stretch) - clearance), stretch);
      return stretch * speed < 0 ? force / 2 : force;
    }
  }

  /** A bearing with smooth hysteresis coupled in two directions (Park, Wen and Ang, 1986). */
  final class Hysteretic implements StructuralElement {
    /** The hysteretic state moves in steps no longer than this share of the yield displacement. */
    private static final double LONGEST_STEP = 0.1;

    private final Joint joint;
    private final BilinearLaw law;
    private double lastX;
    private double lastY;
    private double stateX;
    private double stateY;

    Hysteretic(Joint joint, BilinearLaw law) {
      this.joint = joint;
      this.law = law;
    }

    @Override
    public void applyForce() {
      double x = joint.stretchX();
      double y = joint.stretchY();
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
      joint.resist(
          law.postYieldStiffness() * x + law.strength() * stateX,
          law.postYieldStiffness() * y + law.strength() * stateY);
    }
  }
}
