package org.isowatch.analytics.assessment;

import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.Dashpot;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.design.Stiffening;

/** The force that a law gives along a path on the plan. Series are by axis and then by row. */
final class PathForce {
  private PathForce() {}

  static double[][] of(ForceLaw law, double[][] path, double rate) {
    int length = path[0].length;
    double[][] force = new double[2][length];
    add(force, law.main(), path);
    law.loops().forEach(loop -> add(force, loop, path));
    for (int row = 0; row < length; row++) {
      for (int axis = 0; axis < 2; axis++) {
        for (Stiffening stiffening : law.stiffenings()) {
          force[axis][row] +=
              stiffening.secantStiffness(Math.hypot(path[0][row], path[1][row])) * path[axis][row];
        }
        double move = path[axis][Math.min(length - 1, row + 1)] - path[axis][Math.max(0, row - 1)];
        for (Dashpot dashpot : law.dashpots()) {
          force[axis][row] += dashpot.force(move * rate / 2);
        }
      }
    }
    return force;
  }

  /** A measured force, less that of a law. */
  static double[][] unexplained(double[][] measured, ForceLaw law, double[][] path, double rate) {
    double[][] rest = of(law, path, rate);
    for (int axis = 0; axis < 2; axis++) {
      for (int row = 0; row < rest[axis].length; row++) {
        rest[axis][row] = measured[axis][row] - rest[axis][row];
      }
    }
    return rest;
  }

  private static void add(double[][] force, BilinearLaw law, double[][] path) {
    double[][] state = hystereticState(path, law.yieldDisplacement());
    for (int axis = 0; axis < 2; axis++) {
      for (int row = 0; row < state[axis].length; row++) {
        force[axis][row] +=
            law.postYieldStiffness() * path[axis][row] + law.strength() * state[axis][row];
      }
    }
  }

  /** The z of V = k2·d + F0·z, which stays within the unit circle. */
  static double[][] hystereticState(double[][] path, double yield) {
    double[][] state = new double[2][path[0].length];
    for (int row = 1; row < path[0].length; row++) {
      double first = state[0][row - 1] + (path[0][row] - path[0][row - 1]) / yield;
      double second = state[1][row - 1] + (path[1][row] - path[1][row - 1]) / yield;
      double size = Math.max(1, Math.sqrt(first * first + second * second));
      state[0][row] = first / size;
      state[1][row] = second / size;
    }
    return state;
  }
}
