package org.isowatch.ingest.simulate;

import org.isowatch.core.building.Point;
import org.isowatch.core.design.Dashpot;

/**
 * Something that joins two slabs at one point of the plan: a column, a bearing, a damper or a moat
 * wall.
 */
interface StructuralElement {
  /** Adds the element's force to both slabs; called once in each time step, of so many seconds. */
  void applyForce(double step);

  /**
   * Where an element acts, and how the upper slab moves against the lower there.
   *
   * @param lever the height, m, over which the body's lean moves one against the other unstrained
   */
  record Joint(Slab below, Slab above, Point point, Rocking body, double lever) {
    double stretchX() {
      return Slab.alongX(above.displacement, point)
          - Slab.alongX(below.displacement, point)
          - lever * body.displacement[Slab.X];
    }

    double stretchY() {
      return Slab.alongY(above.displacement, point)
          - Slab.alongY(below.displacement, point)
          - lever * body.displacement[Slab.Y];
    }

    double speedX() {
      return Slab.alongX(above.velocity, point)
          - Slab.alongX(below.velocity, point)
          - lever * body.velocity[Slab.X];
    }

    double speedY() {
      return Slab.alongY(above.velocity, point)
          - Slab.alongY(below.velocity, point)
          - lever * body.velocity[Slab.Y];
    }

    void resist(double forceX, double forceY) {
      above.push(point, -forceX, -forceY);
      below.push(point, forceX, forceY);
      body.overturn(lever * forceX, lever * forceY);
    }
  }

  /** An elastic column with a dashpot beside it. */
  record Elastic(Joint joint, double stiffness, double dashpot) implements StructuralElement {
    @Override
    public void applyForce(double step) {
      joint.resist(
          stiffness * joint.stretchX() + dashpot * joint.speedX(),
          stiffness * joint.stretchY() + dashpot * joint.speedY());
    }
  }

  /** The part of a column's force that levels off at its strength. */
  record Yielding(Joint joint, double strength, Hysteresis hysteresis)
      implements StructuralElement {
    @Override
    public void applyForce(double step) {
      hysteresis.moveTo(joint.stretchX(), joint.stretchY());
      joint.resist(strength * hysteresis.x(), strength * hysteresis.y());
    }
  }

  /** Viscous dampers along x and along y. */
  record Viscous(Joint joint, Dashpot dashpot) implements StructuralElement {
    /** Under this speed, m/s, the force is linear. Its slope would otherwise have no bound. */
    private static final double LINEAR_UNDER = 0.005;

    @Override
    public void applyForce(double step) {
      joint.resist(force(joint.speedX()), force(joint.speedY()));
    }

    private double force(double speed) {
      return Math.abs(speed) < LINEAR_UNDER ? slopeAtRest() * speed : dashpot.force(speed);
    }

    double slopeAtRest() {
      return dashpot.force(LINEAR_UNDER) / LINEAR_UNDER;
    }
  }

  /** Walls on all four sides, which push back once the clearance is used up. */
  record Moat(Joint joint, double clearance, double stiffness) implements StructuralElement {
    @Override
    public void applyForce(double step) {
      joint.resist(
          contact(joint.stretchX(), joint.speedX()), contact(joint.stretchY(), joint.speedY()));
    }

    /** The wall gives back half its force on the way out, which is how the impact loses energy. */
    private double contact(double stretch, double speed) {
      double force = Math.copySign(stiffness * Math.max(0, Math.abs(stretch) - clearance), stretch);
      return stretch * speed < 0 ? force / 2 : force;
    }
  }
}
