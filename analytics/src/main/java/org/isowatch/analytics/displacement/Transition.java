package org.isowatch.analytics.displacement;

/** The matrix F by which errors in an {@link AxisFilter}'s state grow over one interval. */
final class Transition {
  private final double seconds;
  private final double[] leakDisplacements;
  private final double[] leakVelocities;
  private double hysteresisPerVelocity;
  private double hysteresisMemory = 1;
  private double hysteresisPerFlow;

  /** The kinematics of an interval. */
  Transition(double seconds, Interval.Axis axis) {
    this.seconds = seconds;
    this.leakDisplacements = axis.leaks.displacements;
    this.leakVelocities = axis.leaks.velocities;
  }

  /**
   * Sets how an error of the hysteretic state grows.
   *
   * @param perVelocity time/dy while bearings are elastic; little while they yield
   * @param memory one while they are elastic; less while yielding makes them forget
   * @param perFlow the plastic drift of storeys, m, for each unit of {@link State#FLOW}
   */
  void setHysteresis(double perVelocity, double memory, double perFlow) {
    hysteresisPerVelocity = perVelocity;
    hysteresisMemory = memory;
    hysteresisPerFlow = perFlow;
  }

  /** Moves on the displacement, velocity and offset of the state that begins at an index. */
  void applyKinematics(double[] values, int at) {
    double offset = values[at + State.OFFSET];
    double displacement = seconds * (values[at + State.VELOCITY] - seconds / 2 * offset);
    double velocity = -seconds * offset;
    for (int leak = 0; leak < Leak.COUNT; leak++) {
      displacement += leakDisplacements[leak] * values[at + State.LEAKS + leak];
      velocity += leakVelocities[leak] * values[at + State.LEAKS + leak];
    }
    values[at + State.DISPLACEMENT] += displacement;
    values[at + State.VELOCITY] += velocity;
    values[at + State.OFFSET] += seconds * values[at + State.DRIFT];
  }

  /** Replaces the state that begins at an index by F times it. */
  void apply(double[] values, int at) {
    values[at + State.HYSTERESIS] =
        hysteresisPerVelocity * values[at + State.VELOCITY]
            + hysteresisMemory * values[at + State.HYSTERESIS]
            + hysteresisPerFlow * values[at + State.FLOW];
    applyKinematics(values, at);
  }

  /** Replaces a vector by Fᵀ times it. */
  void applyTransposed(double[] vector) {
    double displacement = vector[State.DISPLACEMENT];
    double velocity = vector[State.VELOCITY];
    double hysteresis = vector[State.HYSTERESIS];
    for (int leak = 0; leak < Leak.COUNT; leak++) {
      vector[State.LEAKS + leak] +=
          leakDisplacements[leak] * displacement + leakVelocities[leak] * velocity;
    }
    vector[State.FLOW] += hysteresisPerFlow * hysteresis;
    vector[State.DRIFT] += seconds * vector[State.OFFSET];
    vector[State.OFFSET] -= seconds * (velocity + seconds / 2 * displacement);
    vector[State.VELOCITY] += seconds * displacement + hysteresisPerVelocity * hysteresis;
    vector[State.HYSTERESIS] *= hysteresisMemory;
  }
}
