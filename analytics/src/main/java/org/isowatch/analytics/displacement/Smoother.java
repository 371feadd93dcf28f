package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.AxisFilter.addTo;
import static org.isowatch.analytics.displacement.AxisFilter.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Revises each of an {@link AxisFilter}'s estimates with all that came after it. This is the
 * modified Bryson-Frazier form, which equals Rauch-Tung-Striebel and inverts no matrix.
 */
final class Smoother {
  private final List<Transition> transitions = new ArrayList<>();
  private final List<Correction> corrections = new ArrayList<>();

  /** With P·Hᵀ before it, and the state and its covariance after it. */
  private record Correction(
      Observation observation,
      double precision,
      double[] observed,
      double[] state,
      Covariance covariance) {}

  /**
   * The estimate at the end of one interval.
   *
   * @param covariance of the displacement with each {@link State}
   */
  record Estimate(double displacement, double hysteresis, double[] covariance) {
    double variance() {
      return Math.max(0, covariance[State.DISPLACEMENT]);
    }
  }

  void addTransition(Transition transition) {
    transitions.add(transition);
  }

  void addCorrection(
      Observation observation,
      double precision,
      double[] observed,
      double[] state,
      Covariance covariance) {
    corrections.add(
        new Correction(
            observation, precision, observed, state.clone(), new Covariance(covariance)));
  }

  /** One estimate for each interval. */
  List<Estimate> smooth() {
    List<Estimate> estimates = new ArrayList<>();
    double[] adjoint = new double[State.COUNT];
    double[][] information = new double[State.COUNT][State.COUNT];
    for (int index = corrections.size() - 1; index >= 0; index--) {
      Correction at = corrections.get(index);
      estimates.add(
          new Estimate(
              revised(at, State.DISPLACEMENT, adjoint),
              revised(at, State.HYSTERESIS, adjoint),
              covariance(at, information)));
      // λ ← Fᵀ(Cᵀλ + Hᵀe/S), where C = I − KH.
      stepBack(index, adjoint, at.observation.innovation());
      // Λ ← Fᵀ(CᵀΛC + HᵀH/S)F, by rows and then by columns.
      for (double[] row : information) {
        stepBack(index, row, 0);
      }
      double[] measured = at.observation.sensitivity().clone();
      transitions.get(index).applyTransposed(measured);
      information = transposed(information);
      for (int row = 0; row < State.COUNT; row++) {
        stepBack(index, information[row], measured[row]);
      }
    }
    Collections.reverse(estimates);
    return estimates;
  }

  private static double revised(Correction at, int state, double[] adjoint) {
    return at.state[state] + dot(at.covariance.row(state), adjoint);
  }

  private void stepBack(int index, double[] vector, double innovation) {
    Correction at = corrections.get(index);
    addTo(
        vector,
        at.precision * (innovation - dot(at.observed, vector)),
        at.observation.sensitivity());
    transitions.get(index).applyTransposed(vector);
  }

  private static double[] covariance(Correction at, double[][] information) {
    double[] covariance = at.covariance.row(State.DISPLACEMENT);
    double[] weighed = new double[State.COUNT];
    Arrays.setAll(weighed, row -> dot(information[row], covariance));
    addTo(covariance, -1, at.covariance.times(weighed));
    return covariance;
  }

  private static double[][] transposed(double[][] matrix) {
    double[][] result = new double[State.COUNT][State.COUNT];
    for (int row = 0; row < State.COUNT; row++) {
      for (int column = 0; column < State.COUNT; column++) {
        result[column][row] = matrix[row][column];
      }
    }
    return result;
  }
}
