package org.isowatch.analytics.assessment;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isowatch.analytics.displacement.SpanEstimate;
import org.isowatch.analytics.displacement.SpanSensors;
import org.isowatch.analytics.floors.Axes;

/**
 * What the sensors said of an isolation layer through a whole record. Every series is by axis and
 * then by row, and is zero where the axis is not seen.
 */
final class LayerHistory {
  final double rate;
  final double[][] upperAcceleration;
  final double[][] force;

  /** What displacement sensors read; NaN where there are none. */
  final double[][] gauge;

  private final SpanSensors sensors;
  private final SpanEstimate.Rows rows;
  private final AlignedRecord record;
  private int length;

  LayerHistory(AlignedRecord record, SpanSensors sensors) {
    this.rate = record.rate();
    this.sensors = sensors;
    this.rows = new SpanEstimate.Rows(sensors, rate);
    this.record = record;
    this.upperAcceleration = new double[Axes.TWIST][record.rows().size()];
    this.force = new double[Axes.TWIST][record.rows().size()];
    this.gauge = new double[Axes.TWIST][record.rows().size()];
  }

  /** Takes the row that the floors have just solved. */
  void add() {
    rows.add();
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      gauge[axis][length] = sensors.gauge(axis);
      if (sensors.hasAcceleration(axis) || !Double.isNaN(gauge[axis][length])) {
        upperAcceleration[axis][length] = sensors.upperAcceleration(axis);
        force[axis][length] = sensors.force(axis);
      }
    }
    length++;
  }

  /** Whether displacement sensors saw every monitored direction, from start to end. */
  boolean isMeasured() {
    return IntStream.range(0, Axes.TWIST)
        .allMatch(
            axis ->
                !sensors.isIntended(axis)
                    || DoubleStream.of(gauge[axis]).allMatch(Double::isFinite));
  }

  SpanHistory withDisplacement() {
    return new SpanHistory(
        this, rows.estimate(record.hasQuietBaseline(), record.largestOffsetChange()));
  }
}
