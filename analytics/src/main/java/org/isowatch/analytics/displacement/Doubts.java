package org.isowatch.analytics.displacement;

import org.isowatch.analytics.floors.Axes;

/** The axes of a span along which the estimate has been, at some time, only a bound. */
public final class Doubts {
  private final SpanSensors sensors;
  private boolean contradicted;
  private final boolean[] doubtful = new boolean[Axes.COUNT];

  Doubts(SpanSensors sensors) {
    this.sensors = sensors;
  }

  void note(Interval interval) {
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      Interval.Axis along = interval.along(axis);
      doubtful[axis] |=
          along.sensorsChanged || (along.clippedAt > 0 && Double.isNaN(along.gauge()));
    }
  }

  void doubtAll() {
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      doubtful[axis] |= sensors.isIntended(axis);
    }
  }

  /** For when the sensors and the law cannot both be right. */
  void contradict() {
    contradicted = true;
    doubtAll();
  }

  /** Whether a gain seems far off, or the span seemed to sway without the force for it. */
  public boolean isContradicted() {
    return contradicted;
  }

  public boolean isSwayComplete() {
    return !doubtful[0] && !doubtful[1];
  }

  public boolean isTwistComplete() {
    return !doubtful[Axes.TWIST];
  }
}
