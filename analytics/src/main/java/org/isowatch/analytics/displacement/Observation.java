package org.isowatch.analytics.displacement;

/**
 * One measurement for an {@link AxisFilter}.
 *
 * @param innovation what was measured less what the state predicts
 * @param sensitivity of the prediction to each {@link State}
 */
record Observation(double innovation, double[] sensitivity, double variance) {
  static final Observation NONE =
      new Observation(0, new double[State.COUNT], Double.POSITIVE_INFINITY);
}
