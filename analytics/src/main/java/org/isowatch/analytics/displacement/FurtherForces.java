package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.Dashpot;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.design.Stiffening;

/**
 * The force of a layer's dampers and of its pendulums' later stages, along the estimated path. They
 * have no state in the filter: their force is taken as known, but for a share of error.
 */
final class FurtherForces {
  /** The share by which the force may be off. */
  private static final double ERROR = 0.1;

  /**
   * Near rest a dashpot's force is steep and its brace gives, so it is unknown up to that at this
   * speed, m/s.
   */
  private static final double CREEP = 0.005;

  private final ForceLaw law;

  /** Each loop's force over its strength, by axis. */
  private final double[][] states;

  /**
   * For each loop, the share of a lasting error of displacement that it still feels. Yielding
   * forgets.
   */
  private final double[] memories;

  private final double[] last;
  private final double[] forceSums = new double[Axes.TWIST];

  private final double[] slopeSums = new double[Axes.TWIST];
  private double stiffnessSum;
  private int rows;

  FurtherForces(ForceLaw law) {
    this.law = law;
    this.states = new double[law.loops().size()][Axes.TWIST];
    this.memories = DoubleStream.generate(() -> 1).limit(states.length).toArray();
    this.last = new double[Axes.TWIST];
  }

  FurtherForces(FurtherForces original) {
    this.law = original.law;
    this.states = Stream.of(original.states).map(double[]::clone).toArray(double[][]::new);
    this.memories = original.memories.clone();
    this.last = original.last.clone();
  }

  /** Follows an interval from the displacements at its start to those that the filters now hold. */
  void follow(Interval interval, double[] starts, AxisFilter[] axes) {
    Arrays.fill(forceSums, 0);
    Arrays.fill(slopeSums, 0);

    stiffnessSum = 0;
    rows = interval.rows();
    double[] before = Arrays.copyOf(starts, Axes.TWIST);
    double[] now = new double[Axes.TWIST];
    for (int row = 0; row < rows && !law.isBilinear(); row++) {
      for (int axis = 0; axis < Axes.TWIST; axis++) {
        now[axis] =
            interval.along(axis).between(starts[axis], axes[axis].get(State.DISPLACEMENT), row);
        double velocity = (now[axis] - before[axis]) * rows / interval.seconds();
        for (Dashpot dashpot : law.dashpots()) {
          forceSums[axis] += dashpot.force(velocity);
          slopeSums[axis] +=
              (dashpot.force(velocity + CREEP) - dashpot.force(velocity - CREEP)) / (2 * CREEP);
        }
        before[axis] = now[axis];
      }
      moveTo(now);
    }
  }

  /** A filter's correction moves the loops too, though it is no velocity for the dashpots. */
  private void moveTo(double[] now) {
    for (int index = 0; index < states.length; index++) {
      BilinearLaw loop = law.loops().get(index);
      double[] state = states[index];
      Arrays.setAll(
          state, axis -> state[axis] + (now[axis] - last[axis]) / loop.yieldDisplacement());
      double size = Math.max(1, length(state));
      memories[index] /= size;
      stiffnessSum += memories[index] * loop.effectiveStiffness(0);
      for (int axis = 0; axis < Axes.TWIST; axis++) {
        state[axis] /= size;
        forceSums[axis] += loop.strength() * state[axis];
      }
    }
    for (Stiffening stiffening : law.stiffenings()) {
      double secant = stiffening.secantStiffness(length(now));
      stiffnessSum += secant;
      Arrays.setAll(forceSums, axis -> forceSums[axis] + secant * now[axis]);
    }
    System.arraycopy(now, 0, last, 0, Axes.TWIST);
  }

  private static double length(double[] vector) {
    return Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1]);
  }

  /** The mean over the last interval, per unit mass; none in twist. */
  double force(int axis) {
    return axis == Axes.TWIST ? 0 : forceSums[axis] / rows;
  }

  /** How that force grows with a lasting error of displacement. */
  double stiffness() {
    return stiffnessSum / rows;
  }

  /** How it grows with an error of velocity. */
  double viscosity(int axis) {
    return axis == Axes.TWIST ? 0 : slopeSums[axis] / rows;
  }

  double squaredError() {
    double nearRest = 0;
    for (Dashpot dashpot : law.dashpots()) {
      nearRest += dashpot.force(CREEP);
    }
    return square(ERROR) * (square(force(0)) + square(force(1))) + square(nearRest);
  }
}
