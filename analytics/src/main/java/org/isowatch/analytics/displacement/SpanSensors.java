package org.isowatch.analytics.displacement;

import java.util.stream.IntStream;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.SensorGroup;
import org.isowatch.core.building.Building;

/** What the floors' sensors say about one span in the last row, axis by axis. */
public final class SpanSensors {
  private final Floors floors;
  private final Span span;
  private final boolean[] intended = new boolean[Axes.COUNT];
  private final Floors.Source[] intendedLower = new Floors.Source[Axes.COUNT];
  private final Floors.Source[] intendedUpper = new Floors.Source[Axes.COUNT];

  /** For floors that have not yet taken a row, and so show what the sensors are meant to see. */
  public SpanSensors(Floors floors, Span span) {
    this.floors = floors;
    this.span = span;
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      intendedLower[axis] = floors.source(span.lower(), axis);
      intendedUpper[axis] = floors.source(span.upper(), axis);
      intended[axis] = hasAcceleration(axis) || !Double.isNaN(gauge(axis));
    }
  }

  public Span span() {
    return span;
  }

  /** The design displacement of a layer, or the drift allowed to storeys; m. */
  public double swayLimit() {
    Building building = floors.layout().building();
    return span.isLayer()
        ? building.layerUnder(span.upper()).orElseThrow().designDisplacement()
        : building.superstructure().driftLimit() * span.height(building);
  }

  public boolean isIntended(int axis) {
    return intended[axis];
  }

  public boolean isMonitored() {
    return intended[0] || intended[1];
  }

  /** A foundation without the sensors for it is taken not to twist. */
  public boolean hasAcceleration(int axis) {
    if (!span.isLayer()) {
      return axis != Axes.TWIST && isOwn(span.lower(), axis) && isOwn(span.upper(), axis);
    }
    boolean onFoundation =
        axis == Axes.TWIST
            && !floors.isKnown(span.lower(), axis)
            && floors.layout().areJoined(0, span.lower());
    return floors.isKnown(span.upper(), axis)
        && (onFoundation || floors.isKnown(span.lower(), axis));
  }

  private boolean isOwn(int level, int axis) {
    return floors.axes().isSeenBy(floors.accelerometersOn(level).fit(), axis);
  }

  /** Whether the axis is seen by the levels meant for it, with no other standing in. */
  boolean isIntact(int axis) {
    return !intended[axis]
        || (floors.source(span.lower(), axis).equals(intendedLower[axis])
            && floors.source(span.upper(), axis).equals(intendedUpper[axis])
            && (hasAcceleration(axis) || !Double.isNaN(gauge(axis))));
  }

  /** Absolute acceleration of the upper level, m/s². */
  public double upperAcceleration(int axis) {
    return floors.acceleration(span.upper(), axis);
  }

  /**
   * How far from the plan centre, m, the sway is really measured, where twist cannot be told from
   * it.
   */
  public double leverOfUnseenTwist() {
    double lever = 0;
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      SensorGroup gauges = floors.gaugesUnder(span.upper());
      boolean measured = floors.axes().isSeenBy(gauges.intended(), axis);
      if (measured || intended[axis]) {
        lever =
            Math.max(
                lever,
                (measured ? gauges : floors.accelerometersOn(intendedUpper[axis].lower()))
                    .intended()
                    .twistLeak());
      }
    }
    return lever;
  }

  /**
   * The height of storeys, m, that lie between the span's own levels and those with the sensors.
   */
  public double heightToSubstituteSensors() {
    double height = 0;
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      if (intended[axis]
          && !floors.axes().isSeenBy(floors.gaugesUnder(span.upper()).intended(), axis)) {
        height =
            Math.max(
                height,
                floors.elevation(intendedUpper[axis].lower())
                    - floors.elevation(intendedLower[axis].upper())
                    - span.height(floors.layout().building()));
      }
    }
    return height;
  }

  /**
   * One level's acceleration says little of the shear under several, so the law cannot be judged.
   */
  public boolean isShearMeasured() {
    long instrumented =
        IntStream.of(floors.layout().instrumentedLevels())
            .filter(level -> level >= span.upper())
            .count();
    return instrumented >= Math.min(2, span.weights().length - span.upper());
  }

  /** Upper minus lower, m/s². */
  public double relativeAcceleration(int axis) {
    return floors.acceleration(span.upper(), axis) - floors.acceleration(span.lower(), axis);
  }

  /** The force through the span, in the terms of its law. */
  public double force(int axis) {
    return floors.inertia(span.weights(), axis);
  }

  /** The displacement that sensors across the layer measure, m; NaN where there are none. */
  public double gauge(int axis) {
    SensorGroup gauges = floors.gaugesUnder(span.upper());
    return span.isLayer() && floors.axes().isSeenBy(gauges.fit(), axis)
        ? floors.axes().component(gauges, axis)
        : Double.NaN;
  }

  /** The square of the larger horizontal acceleration of the two levels. */
  double squaredShaking() {
    return Math.max(squaredAcceleration(span.lower()), squaredAcceleration(span.upper()));
  }

  private double squaredAcceleration(int level) {
    double first = floors.acceleration(level, 0);
    double second = floors.acceleration(level, 1);
    return first * first + second * second;
  }
}
