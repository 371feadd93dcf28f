package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.AxisFilter.BIAS;
import static org.isowatch.analytics.displacement.AxisFilter.DISPLACEMENT;
import static org.isowatch.analytics.displacement.AxisFilter.HYSTERESIS;
import static org.isowatch.analytics.displacement.AxisFilter.VELOCITY;

/**
 * The matrix F by which errors in an {@link AxisFilter}'s state grow over one step.
 *
 * @param hysteresisPerVelocity step/dy while the bearings are elastic; little or nothing while they
 *     yield
 * @param hysteresisMemory one while they are elastic; less while yielding makes them forget
 */
record StateTransition(double step, double hysteresisPerVelocity, double hysteresisMemory) {

  /** Replaces a vector by F times it. */
  void apply(double[] vector) {
    vector[HYSTERESIS] =
        hysteresisPerVelocity * vector[VELOCITY] + hysteresisMemory * vector[HYSTERESIS];
    vector[DISPLACEMENT] += step * (vector[VELOCITY] - step / 2 * vector[BIAS]);
    vector[VELOCITY] -= step * vector[BIAS];
  }

  /** Replaces a vector by the transpose of F times it. */
  void applyTransposed(double[] vector) {
    vector[BIAS] -= step * (vector[VELOCITY] + step / 2 * vector[DISPLACEMENT]);
    vector[VELOCITY] += step * vector[DISPLACEMENT] + hysteresisPerVelocity * vector[HYSTERESIS];
    vector[HYSTERESIS] *= hysteresisMemory;
  }
}
