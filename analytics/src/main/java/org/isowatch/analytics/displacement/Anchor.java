package org.isowatch.analytics.displacement;

/** A force law that keeps the integration across a span from drifting, under one hypothesis. */
sealed interface Anchor permits BearingAnchor, StoreyAnchor {
  static Anchor of(SpanSensors sensors, double squaredPeakForce) {
    Span span = sensors.span();
    return span.isLayer()
        ? new BearingAnchor(span)
        : new StoreyAnchor(span, sensors.height(), squaredPeakForce);
  }

  Anchor copy();

  /** Sets the prior deviations of the law's own states. */
  void setDeviations(double[] deviations);

  /** What measures the errors of the law beyond those that it assumes. */
  Scatter[] newScatters();

  /** What a change of one m/s² in a level's offset may do to the force. */
  double forcePerOffset();

  /**
   * Follows the law through an interval that has just been integrated, and carries the covariances
   * through it.
   *
   * @param starts each axis's displacement before the interval
   * @param yielding the degree to which storeys may yield, from 0 to {@link StoreyAnchor#FREELY}
   */
  void follow(
      Interval interval,
      AxisFilter[] axes,
      double[] starts,
      Transition[] transitions,
      int yielding);

  /** What the force says of the mean displacement, given with its sensitivity to the state. */
  Observation observe(
      Interval interval, int axis, AxisFilter filter, double mean, double[] sensitivity);
}
