package org.isowatch.ingest.simulate;

import org.isowatch.core.building.Point;

/** A rigid floor with three degrees of freedom, x, y and twist, relative to the ground. */
final class Slab {
  static final int X = 0;
  static final int Y = 1;
  static final int TWIST = 2;

  /** Mass, mass, and polar moment of inertia. */
  final double[] inertia;

  final double[] displacement = new double[3];
  final double[] velocity = new double[3];
  final double[] force = new double[3];

  Slab(double mass, double gyrationRadius) {
    this.inertia = new double[] {mass, mass, mass * gyrationRadius * gyrationRadius};
  }

  /** The x component, at a point, of a motion given as x, y and twist. */
  static double alongX(double[] motion, Point point) {
    return motion[X] - motion[TWIST] * point.y();
  }

  static double alongY(double[] motion, Point point) {
    return motion[Y] + motion[TWIST] * point.x();
  }

  void push(Point point, double forceX, double forceY) {
    force[X] += forceX;
    force[Y] += forceY;
    force[TWIST] += point.x() * forceY - point.y() * forceX;
  }
}
