package org.isowatch.analytics.displacement;

/** The matrix F by which errors in an {@link AxisFilter}'s state grow over one interval. */
final class Transition {
  private final double seconds;
  private final Integral[] leaks;
  private double hysteresisPerVelocity;
  private double hysteresisMemory = 1;
  private double hysteresisPerFlow;

  /** The kinematics of an interval. */
  Transition(double seconds, Interval.Axis axis) {
    this.seconds = seconds;
    this.leaks = axis.leaks;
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

  /** Moves a vector's displacement, velocity and offset on. */
  void applyKinematics(double[] vector) {
    double displacement = seconds * (vector[State.VELOCITY] - seconds / 2 * vector[State.OFFSET]);
    double velocity = -seconds * vector[State.OFFSET];
    for (int leak = 0; leak < leaks.length; leak++) {
      displacement += leaks[leak].displacement() * vector[State.LEAKS + leak];
      velocity += leaks[leak].velocity() * vector[State.LEAKS + leak];
    }
    vector[State.DISPLACEMENT] += displacement;
    vector[State.VELOCITY] += velocity;
    vector[State.OFFSET] += seconds * vector[State.DRIFT];
  }

  private void apply(double[] vector) {
    vector[State.HYSTERESIS] =
        hysteresisPerVelocity * vector[State.VELOCITY]
            + hysteresisMemory * vector[State.HYSTERESIS]
            + hysteresisPerFlow * vector[State.FLOW];
    applyKinematics(vector);
  }

  /** Replaces a symmetric matrix P by F·P·Fᵀ, which differs from it only in the moving states. */
  void propagate(double[][] matrix) {
    for (double[] row : matrix) {
      apply(row);
    }
    for (int row = 0; row < State.MOVING; row++) {
      for (int column = row + 1; column < State.COUNT; column++) {
        double mirrored = matrix[column][row];
        if (column < State.MOVING) {
          matrix[column][row] = matrix[row][column];
        }
        matrix[row][column] = mirrored;
      }
    }
    for (int row = 0; row < State.MOVING; row++) {
      apply(matrix[row]);
    }
  }

  /** Replaces a vector by Fᵀ times it. */
  void applyTransposed(double[] vector) {
    double displacement = vector[State.DISPLACEMENT];
    double velocity = vector[State.VELOCITY];
    double hysteresis = vector[State.HYSTERESIS];
    for (int leak = 0; leak < leaks.length; leak++) {
      vector[State.LEAKS + leak] +=
          leaks[leak].displacement() * displacement + leaks[leak].velocity() * velocity;
    }
    vector[State.FLOW] += hysteresisPerFlow * hysteresis;
    vector[State.DRIFT] += seconds * vector[State.OFFSET];
    vector[State.OFFSET] -= seconds * (velocity + seconds / 2 * displacement);
    vector[State.VELOCITY] += seconds * displacement + hysteresisPerVelocity * hysteresis;
    vector[State.HYSTERESIS] *= hysteresisMemory;
  }
}
