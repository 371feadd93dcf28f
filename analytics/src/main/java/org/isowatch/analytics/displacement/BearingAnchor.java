package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.SensorNoise.square;

import java.util.Arrays;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.design.BilinearLaw;

/**
 * The shear through an isolation layer, per unit mass, read as V = k2·d + F0·z and any {@link
 * FurtherForces}.
 */
final class BearingAnchor implements Anchor {
  /** What is left once stiffness and strength are known: shares of the force, and of F0. */
  private static final double FORCE_ERROR = 0.03;

  private static final double STRENGTH_ERROR = 0.1;

  /** Those errors stay alike for this long, s. */
  private static final double CORRELATION = 1;

  /** No law is trusted to better than this, m. */
  private static final double LEAST_ERROR = 3e-4;

  /** Heat and wear change stiffness and strength by this share for each √m of travel. */
  private static final double WEAR = 0.1;

  /**
   * Friction points along the velocity, so a false velocity turns z, and shows. It turns z only
   * sideways, which on average is this share.
   */
  private static final double SIDEWAYS_SHARE = 0.5;

  /** Random walk of z for each yield displacement travelled: real loops have round corners. */
  private static final double LOOP_SHAPE_ERROR = 0.2;

  /** Twist that an unknown eccentricity may cause, as a share of the sway, and its floor in m. */
  private static final double ECCENTRIC_TWIST = 0.2;

  private static final double LEAST_TWIST_ERROR = 0.002;

  /** Twist meets the secant stiffness at the sway of this many recent seconds. */
  private static final double MEMORY = 3;

  /**
   * The law keeps at least this logarithm of its stiffness and strength, or it would be no anchor.
   */
  private static final double SOFTEST = Math.log(0.3);

  private final Span span;
  private final BilinearLaw law;
  private final FurtherForces further;
  private final double[] meanHysteresis = new double[Axes.COUNT];
  private double meanSquareSway;
  private double squaredError;

  BearingAnchor(Span span) {
    this(span, new FurtherForces(span.forceLaw()));
  }

  private BearingAnchor(Span span, FurtherForces further) {
    this.span = span;
    this.law = span.forceLaw().main();
    this.further = further;
  }

  @Override
  public Anchor copy() {
    BearingAnchor copy = new BearingAnchor(span, new FurtherForces(further));
    copy.meanSquareSway = meanSquareSway;

    return copy;
  }

  @Override
  public void setDeviations(double[] deviations) {
    deviations[State.HYSTERESIS] = 0.03;
    deviations[State.STIFFNESS] = span.lawError();
    deviations[State.DISSIPATION] = span.lawError();
  }

  /** One for higher modes, and one for the shape of the loops, whose errors last about a second. */
  @Override
  public Scatter[] newScatters() {
    return new Scatter[] {new Scatter(1, 1), new Scatter(4, 10)};
  }

  @Override
  public double forcePerOffset() {
    return 0.5;
  }

  @Override
  public void follow(
      Interval interval,
      AxisFilter[] axes,
      double[] starts,
      Transition[] transitions,
      int yielding) {
    further.follow(interval, starts, axes);
    int hysteretic = isFlatSlider() ? Axes.COUNT : Axes.TWIST;
    double[] state = new double[Axes.COUNT];
    double[] last = starts.clone();
    Arrays.setAll(state, axis -> axis < hysteretic ? axes[axis].get(State.HYSTERESIS) : 0);
    Arrays.fill(meanHysteresis, 0);
    double perRow = interval.seconds() / interval.rows() / law.yieldDisplacement();
    double perVelocity = 0;
    double memory = 1;
    double travel = 0;
    for (int row = 0; row < interval.rows(); row++) {
      double squaredMove = 0;
      for (int axis = 0; axis < hysteretic; axis++) {
        double now =
            interval.along(axis).between(starts[axis], axes[axis].get(State.DISPLACEMENT), row);
        state[axis] += (now - last[axis]) / law.yieldDisplacement();
        squaredMove += square(now - last[axis]);
        last[axis] = now;
      }
      double move = Math.sqrt(squaredMove) / law.yieldDisplacement();
      double size = Math.max(1, Math.sqrt(square(state[0]) + square(state[1]) + square(state[2])));
      double kept = size > 1 ? 1 / (1 + move) : 1;
      perVelocity = (perVelocity + (size > 1 ? SIDEWAYS_SHARE : 1) * perRow) * kept;
      memory *= kept;
      travel += move;
      for (int axis = 0; axis < hysteretic; axis++) {
        state[axis] /= size;
        meanHysteresis[axis] += state[axis] / interval.rows();
      }
    }
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      axes[axis].set(State.HYSTERESIS, state[axis]);
      boolean tells = axis < hysteretic && law.strength() > 0;
      transitions[axis].setHysteresis(tells ? perVelocity : 0, tells ? memory : 0, 0);
      axes[axis].set(State.STIFFNESS, Math.max(SOFTEST, axes[axis].get(State.STIFFNESS)));
      axes[axis].set(State.DISSIPATION, Math.max(SOFTEST, axes[axis].get(State.DISSIPATION)));
      axes[axis].propagate(transitions[axis]);
      axes[axis].widen(
          State.HYSTERESIS,
          square(LOOP_SHAPE_ERROR)
              * Math.min(1, travel)
              * (square(meanHysteresis[0]) + square(meanHysteresis[1])));
      axes[axis].widen(State.STIFFNESS, square(WEAR) * travel * law.yieldDisplacement());
      axes[axis].widen(State.DISSIPATION, square(WEAR) * travel * law.yieldDisplacement());
    }
    meanSquareSway +=
        (square(last[0]) + square(last[1]) - meanSquareSway) * interval.seconds() / MEMORY;
    squaredError =
        square(FORCE_ERROR) * interval.squaredForce()
            + square(STRENGTH_ERROR * law.strength())
            + further.squaredError()
            + square(LEAST_ERROR * law.postYieldStiffness());
  }

  @Override
  public Observation observe(
      Interval interval, int axis, AxisFilter filter, double mean, double[] sensitivity) {
    double force = interval.along(axis).force();
    // While a sensor is clipped nothing is averaged, so an error that lasts counts only once.
    double repeats = interval.along(axis).clippedAt > 0 ? 1 : CORRELATION / interval.seconds();
    if (axis == Axes.TWIST && !isFlatSlider()) {
      double twist =
          force
              / (span.twistRatio()
                  * span.forceLaw().effectiveStiffness(Math.sqrt(2 * meanSquareSway)));
      double error =
          square(Span.BEARING_ERROR * twist)
              + square(ECCENTRIC_TWIST) * meanSquareSway
              + square(LEAST_TWIST_ERROR);
      return new Observation(twist - mean, sensitivity, error * repeats);
    }
    double[] ofForce = new double[State.COUNT];
    AxisFilter.addTo(ofForce, stiffness(filter) + further.stiffness(), sensitivity);

    ofForce[State.VELOCITY] += further.viscosity(axis);
    ofForce[State.HYSTERESIS] = strength(filter);
    // A displacement that the force could not give must not pass for softer bearings.
    double most = Math.abs(force) + strength(filter);
    ofForce[State.STIFFNESS] = Math.max(-most, Math.min(most, stiffness(filter) * mean));
    ofForce[State.DISSIPATION] = strength(filter) * meanHysteresis[axis];
    ofForce[State.FORCE_OFFSET] = 1;
    double due =
        stiffness(filter) * mean
            + further.force(axis)
            + ofForce[State.DISSIPATION]
            + filter.get(State.FORCE_OFFSET);
    return new Observation(force - due, ofForce, squaredError * repeats);
  }

  private double stiffness(AxisFilter filter) {
    return law.postYieldStiffness() * factor(filter, State.STIFFNESS);
  }

  private double strength(AxisFilter filter) {
    return law.strength() * factor(filter, State.DISSIPATION);
  }

  private static double factor(AxisFilter filter, int state) {
    return Math.exp(filter.get(state));
  }

  private boolean isFlatSlider() {
    return law.postYieldStiffness() == 0;
  }
}
