package org.isowatch.analytics.displacement;

/** What an acceleration does to something that is at rest when an interval begins. */
final class Integral {
  private double last;
  private double velocity;
  private double displacement;
  private double sum;

  /** Goes on from the last sample of the interval before. */
  Integral next() {
    Integral next = new Integral();
    next.last = last;
    return next;
  }

  /** Takes a sample, the acceleration being linear since the last one, so many seconds ago. */
  void add(double acceleration, double step) {
    displacement += step * (velocity + step * (last / 3 + acceleration / 6));
    velocity += step * (last + acceleration) / 2;
    sum += displacement;
    last = acceleration;
  }

  double last() {
    return last;
  }

  double velocity() {
    return velocity;
  }

  double displacement() {
    return displacement;
  }

  /**
   * The mean displacement over an interval, less what its end would give by going straight back.
   */
  double curvature(Interval interval) {
    return sum / interval.rows() - displacement + velocity * interval.meanAge();
  }
}
