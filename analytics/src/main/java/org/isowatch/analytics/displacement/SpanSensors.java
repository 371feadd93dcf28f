package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.analytics.floors.Floors;
import org.isowatch.analytics.floors.SensorGroup;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;

/** What the floors' sensors say about one span in the last row, axis by axis. */
public final class SpanSensors {
  /** Sensors within this share of the radius of gyration feel the same twist. */
  private static final double SAME_PLACE = 0.1;

  /** The least share of its law's force with which a span is believed to sway. */
  private static final double SOFTEST_BEARINGS = 0.2;

  private static final double SOFTEST_STOREYS = 0.02;

  /** Sway under this share of its limit is not questioned. */
  private static final double HARMLESS = 0.2;

  /** Twist times the radius of gyration, over sway, that an ordinary building may have. */
  private static final double UNSEEN_TWIST = 0.06;

  private final Floors floors;
  private final Span span;
  private final SensorErrors errors;
  private final double height;

  /** The design displacement of a layer, or the drift allowed to storeys; m. */
  private final double swayLimit;

  private final boolean[] intact = {true, true, true};
  private final boolean[] seen = {true, true, true};
  private final boolean[] intended = new boolean[Axes.COUNT];
  private final Floors.Source[] intendedLower = new Floors.Source[Axes.COUNT];
  private final Floors.Source[] intendedUpper = new Floors.Source[Axes.COUNT];

  private double unseenLever;
  private double substitutedHeight;

  /** For floors that have not yet taken a row, and so show what the sensors are meant to see. */
  public SpanSensors(Floors floors, Span span) {
    this.floors = floors;
    this.span = span;
    this.errors = new SensorErrors(floors, span);
    Building building = floors.layout().building();
    this.height = span.height(building);
    this.swayLimit =
        span.isLayer()
            ? building.layerUnder(span.upper()).orElseThrow().designDisplacement()
            : building.superstructure().driftLimit() * height;
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      intendedLower[axis] = floors.source(span.lower(), axis);
      intendedUpper[axis] = floors.source(span.upper(), axis);
      intended[axis] = hasAcceleration(axis) || !Double.isNaN(gauge(axis));
    }
    noteLayout();
  }

  SensorErrors errors() {
    return errors;
  }

  Axes axes() {
    return floors.axes();
  }

  /** From the lower level to the upper, m. */
  public double height() {
    return height;
  }

  public Span span() {
    return span;
  }

  /**
   * Nothing sways far without the force to take it there: that is a fault which nothing else found.
   */
  boolean swaysWithoutForce(double sway, double peakForce) {
    double softest = span.isLayer() ? SOFTEST_BEARINGS : SOFTEST_STOREYS;
    return softest * span.forceLaw().effectiveStiffness(sway) * sway > peakForce
        && sway > HARMLESS * swayLimit;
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

  /** Whether the axis has lost or regained its own sensors, or all, since this was last asked. */
  boolean haveChanged(int axis) {
    boolean nowSeen = hasAcceleration(axis) || !Double.isNaN(gauge(axis));
    boolean nowIntact = isIntact(axis);
    boolean changed = nowIntact != intact[axis] || nowSeen != seen[axis];
    intact[axis] = nowIntact;
    seen[axis] = nowSeen;
    if (changed) {
      noteLayout();
    }
    return changed;
  }

  /** Whether the axis is seen by the levels meant for it, with no other standing in. */
  private boolean isIntact(int axis) {
    return !intended[axis]
        || (!floors.hasLostRocking(span.lower())
            && floors.source(span.lower(), axis).equals(intendedLower[axis])
            && floors.source(span.upper(), axis).equals(intendedUpper[axis])
            && (hasAcceleration(axis) || !Double.isNaN(gauge(axis))));
  }

  /** Absolute acceleration of the upper level, m/s². */
  public double upperAcceleration(int axis) {
    return floors.acceleration(span.upper(), axis);
  }

  /**
   * The standard deviation, m, of a layer's sway that comes of where its sensors stand, or have
   * stood in for others: off centre with none to tell twist, or storeys away from the layer.
   */
  public double layoutError(double sway) {
    double drift = substitutedHeight * floors.layout().building().superstructure().driftLimit() / 2;
    return Math.sqrt(
        square(UNSEEN_TWIST * sway * unseenLever / floors.axes().radius())
            + square(drift) * sway / swayLimit);
  }

  private void noteLayout() {
    for (int axis = 0; axis < Axes.TWIST && span.isLayer(); axis++) {
      boolean measured = !Double.isNaN(gauge(axis));
      if (!measured && hasAcceleration(axis)) {
        double between =
            floors.elevation(floors.source(span.upper(), axis).lower())
                - floors.elevation(floors.source(span.lower(), axis).upper());
        substitutedHeight = Math.max(substitutedHeight, between - height);
      }
      boolean seesTwist = hasAcceleration(Axes.TWIST) || !Double.isNaN(gauge(Axes.TWIST));
      if (!seesTwist && (measured || hasAcceleration(axis))) {
        SensorGroup group =
            measured
                ? floors.gaugesUnder(span.upper())
                : floors.accelerometersOn(floors.source(span.upper(), axis).lower());
        unseenLever = Math.max(unseenLever, group.fit().twistLeak().length());
      }
    }
  }

  /**
   * One level's acceleration says little of the shear under several, so the law cannot be judged.
   */
  public boolean isShearMeasured() {
    return isShearMeasuredBy(level -> true);
  }

  /** The same, if only some of the instrumented levels have data. */
  public boolean isShearMeasuredBy(IntPredicate recorded) {
    long instrumented =
        IntStream.of(floors.layout().instrumentedLevels())
            .filter(level -> level >= span.upper() && recorded.test(level))
            .count();
    return instrumented >= Math.min(2, span.weights().length - span.upper());
  }

  /** Whether vertical sensors show the rocking under the span, towards every direction. */
  public boolean seesRocking() {
    int source = floors.verticals().rockingSource(span.lower());
    return source >= 0 && floors.verticals().on(source).rockingDirections() == 2;
  }

  /** Whether two levels' sensors stand at different places, with none to measure the twist. */
  public boolean mixesTwistWithDrift() {
    Point lower = floors.accelerometersOn(span.lower()).intended().twistLeak();
    Point upper = floors.accelerometersOn(span.upper()).intended().twistLeak();
    return intendedUpper[Axes.TWIST].lower() < 0
        && Math.hypot(lower.x() - upper.x(), lower.y() - upper.y())
            > SAME_PLACE * floors.axes().radius();
  }

  /** Upper minus lower, m/s², without what the rocking of the lower level gives. */
  double relativeAcceleration(int axis) {
    return floors.acceleration(span.upper(), axis)
        - floors.acceleration(span.lower(), axis)
        - height * floors.rockingAcceleration(span.lower(), axis);
  }

  /** Absolute, m/s². */
  double lowerAcceleration(int axis) {
    return floors.acceleration(span.lower(), axis);
  }

  /** Of the upper level, m/s². */
  double verticalAcceleration() {
    return floors.verticals().acceleration(span.upper());
  }

  /** The acceleration at which a sensor of either level is clipped now, m/s²; else zero. */
  double clippedAt(int axis) {
    return Math.max(floors.clippedAt(span.lower(), axis), floors.clippedAt(span.upper(), axis));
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
