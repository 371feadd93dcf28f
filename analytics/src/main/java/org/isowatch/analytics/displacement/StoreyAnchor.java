package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.stream.DoubleStream;
import org.isowatch.analytics.floors.Axes;

/**
 * The shear in a span of storeys, read as the elastic part of their drift. Where they may yield,
 * the rest is plastic. That grows in the direction of the shear, as a share of the movement which
 * the filter estimates, and the more the nearer the shear is to its peak.
 */
final class StoreyAnchor implements Anchor {
  /** The highest degree of yielding, at which plastic drift may also change against the shear. */
  static final int FREELY = 4;

  /** What is left once the flexibility is known, as a share of the recent elastic drift. */
  private static final double ERROR = 0.03;

  /** That error stays alike for the first time, s; the second is how long "recent" is. */
  private static final double CORRELATION = 0.5;

  private static final double MEMORY = 1;

  /** No drift ratio is trusted to better than this. */
  private static final double LEAST_ERROR = 1e-5;

  /** Prior deviations of damping over stiffness, s, and of the plastic share of the movement. */
  private static final double DAMPING_TIME = 0.012;

  private static final double PLASTIC_SHARE = 0.3;

  /** By degree of yielding: the plastic drift's random walk, as a share of the movement. */
  private static final double[] FLOW_ERROR = {0, 0.15, 0.45, 1.35, 1.35};

  /** By degree: how fast hardening draws it back, for each peak elastic drift that it flows. */
  private static final double[] RECENTRING = {0, 3, 1, 0.33, 0};

  /**
   * That walk is this much smaller while the storeys unload; it also has this share of the flow.
   */
  private static final double UNLOADING = 0.2;

  private static final double SHARE_ERROR = 0.5;

  /** No storey yields much under this drift ratio. */
  private static final double LEAST_YIELD = 5e-4;

  private final Span span;
  private final double height;

  /** The movement in the last interval of which a share was plastic, m. */
  private final double[] yieldingMove = new double[Axes.TWIST];

  private double meanSquareForce;
  private double squaredPeakForce;

  /** The peak force is that of the whole record, if it is known beforehand; else zero. */
  StoreyAnchor(Span span, double height, double squaredPeakForce) {
    this.span = span;
    this.height = height;
    this.squaredPeakForce = squaredPeakForce;
  }

  @Override
  public Anchor copy() {
    StoreyAnchor copy = new StoreyAnchor(span, height, squaredPeakForce);
    copy.meanSquareForce = meanSquareForce;
    return copy;
  }

  @Override
  public void setDeviations(double[] deviations) {
    deviations[State.STIFFNESS] = span.lawError();
    deviations[State.DISSIPATION] = DAMPING_TIME;
    deviations[State.FLOW] = PLASTIC_SHARE;
  }

  /** Higher modes move the floors without sensors; their errors hardly outlast an interval. */
  @Override
  public Scatter[] newScatters() {
    return new Scatter[] {new Scatter(1, 1.5)};
  }

  @Override
  public double forcePerOffset() {
    return DoubleStream.of(span.weights()).sum() / 2;
  }

  @Override
  public void follow(
      Interval interval,
      AxisFilter[] axes,
      double[] starts,
      Transition[] transitions,
      int yielding) {
    double squaredForce = Math.max(Double.MIN_NORMAL, interval.squaredForce());
    meanSquareForce += (squaredForce - meanSquareForce) * interval.seconds() / MEMORY;
    squaredPeakForce = Math.max(squaredPeakForce, squaredForce);
    double work = 0;
    double squaredMove = 0;
    double squaredElastic = 0;
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      double force = interval.along(axis).force();
      double move = axes[axis].get(State.DISPLACEMENT) - starts[axis];
      work += force * move;
      squaredMove += square(move);
      squaredElastic += square(force * Math.max(0, 1 + axes[axis].get(State.STIFFNESS)));
    }
    double strained =
        yielding == 0 ? 0 : Math.min(1, square(squaredElastic / square(LEAST_YIELD * height)));
    for (int axis = 0; axis < Axes.TWIST; axis++) {
      // The movement along the shear, as far as it lies on this axis.
      double along = work / squaredForce * interval.along(axis).force();
      double nearness = squaredForce / squaredPeakForce;
      double walk =
          yielding == FREELY
              ? squaredMove / 2 * Math.sqrt(nearness)
              : square(along * (work > 0 ? 1 : UNLOADING)) * nearness;
      yieldingMove[axis] = work > 0 ? along * nearness * strained : 0;
      flow(axes[axis], transitions[axis], yieldingMove[axis], RECENTRING[yielding]);
      axes[axis].widen(State.HYSTERESIS, square(FLOW_ERROR[yielding]) * walk * strained);
    }
  }

  private void flow(AxisFilter filter, Transition transition, double move, double recentring) {
    filter.set(State.FLOW, Math.min(1, filter.get(State.FLOW)));
    double flow = move * filter.get(State.FLOW);
    double kept = Math.exp(-recentring * Math.abs(flow) / Math.sqrt(squaredPeakForce));
    filter.set(State.HYSTERESIS, kept * filter.get(State.HYSTERESIS) + flow);
    transition.setHysteresis(0, kept, move);
    filter.propagate(transition);
    filter.widen(State.HYSTERESIS, square(SHARE_ERROR * flow));
  }

  @Override
  public Observation observe(
      Interval interval, int axis, AxisFilter filter, double mean, double[] sensitivity) {
    Interval.Axis along = interval.along(axis);
    sensitivity[State.HYSTERESIS] = -1;
    sensitivity[State.FLOW] = yieldingMove[axis] / 2;
    sensitivity[State.STIFFNESS] = -along.force();
    sensitivity[State.DISSIPATION] = along.forceRate();
    sensitivity[State.FORCE_OFFSET] = 1;
    double elastic =
        (1 + filter.get(State.STIFFNESS)) * along.force()
            - filter.get(State.DISSIPATION) * along.forceRate()
            - filter.get(State.FORCE_OFFSET);
    double plastic = filter.get(State.HYSTERESIS) - filter.get(State.FLOW) * yieldingMove[axis] / 2;
    double error =
        square(ERROR) * Math.max(meanSquareForce, interval.squaredForce())
            + square(LEAST_ERROR * height);
    return new Observation(
        elastic + plastic - mean, sensitivity, error * CORRELATION / interval.seconds());
  }
}
