package org.isowatch.analytics.displacement;

import org.isowatch.analytics.floors.Axes;

/** The {@link Integral} of each {@link Leak} along one axis, in arrays by its index. */
final class Leaks {
  final double[] velocities = new double[Leak.COUNT];
  final double[] displacements = new double[Leak.COUNT];
  private final double[] sums = new double[Leak.COUNT];
  private final double[] last = new double[Leak.COUNT];

  /** Goes on from the last samples of the interval before. */
  Leaks next() {
    Leaks next = new Leaks();
    System.arraycopy(last, 0, next.last, 0, Leak.COUNT);
    return next;
  }

  /** Takes the row that the floors have just solved, so many seconds after the last. */
  void add(SpanSensors sensors, int axis, boolean seen, double step) {
    int along = axis == Axes.TWIST ? 0 : axis;
    double lower = seen ? sensors.lowerAcceleration(along) : 0;
    double upper = seen ? sensors.upperAcceleration(along) : 0;
    double before = last[Leak.LOWER_GAIN.index()] + last[Leak.UPPER_GAIN.index()];
    add(Leak.LOWER_GAIN, lower, step);
    add(Leak.UPPER_GAIN, upper, step);
    add(Leak.LOWER_AZIMUTH, seen ? sensors.lowerAcceleration(1 - along) : 0, step);
    add(Leak.UPPER_AZIMUTH, seen ? sensors.upperAcceleration(1 - along) : 0, step);
    add(Leak.SKEW, axis == Axes.TWIST ? 0 : (lower + upper - before) / 2 / step, step);
    add(Leak.VERTICAL, seen ? sensors.verticalAcceleration() : 0, step);
  }

  private void add(Leak leak, double acceleration, double step) {
    int at = leak.index();
    displacements[at] += step * (velocities[at] + step * (2 * last[at] + acceleration) * (1.0 / 6));
    velocities[at] += step * (last[at] + acceleration) / 2;
    sums[at] += displacements[at];
    last[at] = acceleration;
  }

  /** As {@link Integral#curvature}. */
  double curvature(int leak, Interval interval) {
    return sums[leak] / interval.rows()
        - displacements[leak]
        + velocities[leak] * interval.meanAge();
  }
}
