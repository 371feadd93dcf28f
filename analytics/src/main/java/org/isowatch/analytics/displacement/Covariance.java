package org.isowatch.analytics.displacement;

import java.util.Arrays;

/**
 * The symmetric covariance of a {@link State}. It is one array of rows, as most of the filters'
 * time is spent here.
 */
final class Covariance {
  private static final int SIZE = State.COUNT;

  private final double[] values;

  /** All zero. */
  Covariance() {
    values = new double[SIZE * SIZE];
  }

  Covariance(Covariance original) {
    values = original.values.clone();
  }

  double get(int row, int column) {
    return values[row * SIZE + column];
  }

  /** Adds to an element, and to its mirror image. */
  void add(int row, int column, double value) {
    values[row * SIZE + column] += value;
    values[column * SIZE + row] = values[row * SIZE + column];
  }

  double[] row(int row) {
    return Arrays.copyOfRange(values, row * SIZE, (row + 1) * SIZE);
  }

  /** P·v. */
  double[] times(double[] vector) {
    double[] product = new double[SIZE];
    for (int row = 0; row < SIZE; row++) {
      double sum = 0;
      for (int column = 0; column < SIZE; column++) {
        sum += values[row * SIZE + column] * vector[column];
      }
      product[row] = sum;
    }
    return product;
  }

  /** Takes away a multiple of v·vᵀ. */
  void subtractOuter(double multiple, double[] vector) {
    for (int row = 0; row < SIZE; row++) {
      double scaled = multiple * vector[row];
      for (int column = 0; column < SIZE; column++) {
        values[row * SIZE + column] -= scaled * vector[column];
      }
    }
  }

  /** Becomes F·P·Fᵀ, which differs only in the rows and columns of the moving states. */
  void propagate(Transition transition) {
    for (int row = 0; row < SIZE; row++) {
      transition.apply(values, row * SIZE);
    }
    for (int row = 0; row < State.MOVING; row++) {
      for (int column = row + 1; column < State.MOVING; column++) {
        double upper = values[row * SIZE + column];
        values[row * SIZE + column] = values[column * SIZE + row];
        values[column * SIZE + row] = upper;
      }
      for (int column = State.MOVING; column < SIZE; column++) {
        values[row * SIZE + column] = values[column * SIZE + row];
      }
    }
    for (int row = 0; row < State.MOVING; row++) {
      transition.apply(values, row * SIZE);
    }
  }
}
