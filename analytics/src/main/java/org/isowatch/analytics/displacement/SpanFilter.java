package org.isowatch.analytics.displacement;

import static org.isowatch.analytics.displacement.AxisFilter.BIAS;
import static org.isowatch.analytics.displacement.AxisFilter.DISPLACEMENT;
import static org.isowatch.analytics.displacement.AxisFilter.HYSTERESIS;
import static org.isowatch.analytics.displacement.AxisFilter.VELOCITY;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.isowatch.analytics.floors.Axes;
import org.isowatch.core.design.BilinearLaw;
import org.jspecify.annotations.Nullable;

/**
 * Displacement across a span by the shear-aided method. Integrated acceleration is right from one
 * moment to the next, but drifts. The shear through the span, read by its law as V = k2·d + F0·z,
 * is rough but cannot drift. A Kalman filter on each axis takes the best of both.
 *
 * <p>The trust in the law never loosens because the mismatch has grown: on noisy records the
 * estimate would then run away.
 */
public final class SpanFilter {
  /** Sensor errors grow with the shaking of this many recent seconds. */
  private static final double MEMORY = 3;

  /** Random walks of velocity and bias, per √s: a share of the shaking, and a floor in SI. */
  private static final double VELOCITY_WALK_SHARE = 3e-3;

  private static final double VELOCITY_WALK_FLOOR = 5e-4;
  private static final double BIAS_WALK_SHARE = 8e-4;
  private static final double BIAS_WALK_FLOOR = 1e-4;

  /** The law's errors stay alike for this long, s. */
  private static final double LAW_CORRELATION = 1;

  /** The strength F0 is this many times less certain than the force as a whole. */
  private static final double STRENGTH_ERROR = 2;

  /**
   * A flat slider has no k2, so its shear says nothing of where it is. Its anchor is that friction
   * points along the velocity: a false velocity turns z, and so shows. It turns z only sideways,
   * which on average is this share.
   */
  private static final double SIDEWAYS_SHARE = 0.5;

  /** Random walk of z for each yield displacement travelled: real loops have round corners. */
  private static final double LOOP_SHAPE_ERROR = 0.2;

  /** No law is trusted to better than this, m. */
  private static final double LEAST_LAW_ERROR = 3e-4;

  /** Twist that an unknown eccentricity may cause, as a share of the sway, and its floor in m. */
  private static final double ECCENTRIC_TWIST = 0.2;

  private static final double LEAST_TWIST_ERROR = 0.002;

  /** Error of a displacement sensor, m, and how long it stays alike, s. */
  private static final double GAUGE_ERROR = 0.001;

  private static final double GAUGE_CORRELATION = 0.01;

  /** What is not known about the motion after the sensors lost sight of it, in m and m/s. */
  private static final double LOST_DISPLACEMENT = 0.2;

  private static final double LOST_VELOCITY = 0.5;

  /** The least share of its law's force with which a span is believed to sway. */
  private static final double SOFTEST_BEARINGS = 0.2;

  private static final double SOFTEST_STOREYS = 0.05;

  /** Sway under this share of its limit is not questioned. */
  private static final double HARMLESS = 0.2;

  /** Past this mean mismatch, in the law's errors, the bias walks this fast, m/s² per √s. */
  private static final double STEP_MISMATCH = 0.6;

  private static final double STEP_WALK = 0.05;

  /** The mismatch, as a multiple of the force, that bearings of a third of their stiffness give. */
  private static final double SOFTER = 2;

  private final SpanSensors sensors;
  private final double[] meanMismatch = new double[Axes.COUNT];
  private final double harmlessSway;
  private final BilinearLaw law;
  private final double lawError;
  private final double step;
  private final AxisFilter[] axes = new AxisFilter[Axes.COUNT];
  private final boolean[] intact = {true, true, true};
  private final boolean[] seen = new boolean[Axes.COUNT];
  private final boolean[] doubtful = new boolean[Axes.COUNT];
  private final double[] moves = new double[Axes.COUNT];
  private final double[] forces = new double[Axes.COUNT];
  private double meanSquareShaking;
  private double meanSquareSway;
  private double peakSquaredForce;
  private boolean adaptsToSteps;

  /** Each axis tells its steps to the smoother that the function gives it, if any. */
  public SpanFilter(SpanSensors sensors, double rate, IntFunction<@Nullable Smoother> smootherOf) {
    this.sensors = sensors;
    this.harmlessSway = HARMLESS * sensors.swayLimit();
    this.law = sensors.span().law();
    this.lawError = sensors.span().lawError();
    this.step = 1 / rate;
    Arrays.setAll(axes, axis -> new AxisFilter(step, smootherOf.apply(axis)));
  }

  /** For the live path, which cannot wait for a step of an offset to show after the event. */
  public void adaptToSteps() {
    adaptsToSteps = true;
  }

  /** For a start in mid-shaking. */
  public void doubtStart() {
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      doubt(axis);
    }
  }

  private void doubt(int axis) {
    doubtful[axis] = true;
    axes[axis].addVariance(DISPLACEMENT, square(LOST_DISPLACEMENT));
    axes[axis].addVariance(VELOCITY, square(LOST_VELOCITY));
    axes[axis].addVariance(HYSTERESIS, 1);
  }

  /** Takes the row that the floors have just solved. */
  public void advance() {
    meanSquareShaking += (sensors.squaredShaking() - meanSquareShaking) * step / MEMORY;
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      if (sensors.isIntended(axis)) {
        integrate(axis);
      }
    }
    double travel = Math.sqrt(square(moves[0]) + square(moves[1])) / law.yieldDisplacement();
    boolean yielding = followHysteresis();
    StateTransition lateral =
        yielding
            ? whileYielding(travel)
            : new StateTransition(step, step / law.yieldDisplacement(), 1);
    for (int axis = 0; axis < Axes.COUNT; axis++) {
      if (sensors.isIntended(axis)) {
        boolean hysteretic = axis == Axes.TWIST ? isFlatSlider() : law.strength() > 0;
        propagateCovariance(axis, hysteretic ? lateral : new StateTransition(step, 0, 0), travel);
        correct(axis);
      }
    }
    double squaredSway = square(axes[0].get(DISPLACEMENT)) + square(axes[1].get(DISPLACEMENT));
    meanSquareSway += (squaredSway - meanSquareSway) * step / MEMORY;
    requireForceFor(Math.sqrt(squaredSway));
  }

  /**
   * Nothing sways far without the force to take it there: that is a fault which no screen found.
   */
  private void requireForceFor(double sway) {
    peakSquaredForce = Math.max(peakSquaredForce, square(forces[0]) + square(forces[1]));
    double softest = sensors.span().isLayer() ? SOFTEST_BEARINGS : SOFTEST_STOREYS;
    if (sway > harmlessSway
        && square(softest * law.effectiveStiffness(sway) * sway) > peakSquaredForce) {
      for (int axis = 0; axis < Axes.TWIST; axis++) {
        if (seen[axis] && Double.isNaN(sensors.gauge(axis))) {
          doubt(axis);
        }
      }
    }
  }

  private void integrate(int axis) {
    boolean nowSeen = sensors.hasAcceleration(axis) || !Double.isNaN(sensors.gauge(axis));
    boolean nowIntact = sensors.isIntact(axis);
    if (nowIntact != intact[axis] || (!nowIntact && nowSeen != seen[axis])) {
      doubt(axis);
    }
    intact[axis] = nowIntact;
    seen[axis] = nowSeen;
    if (!nowSeen) {
      axes[axis].set(VELOCITY, 0);
    }
    moves[axis] =
        axes[axis].integrate(
            sensors.hasAcceleration(axis) ? sensors.relativeAcceleration(axis) : 0);
    forces[axis] = sensors.force(axis);
  }

  /** Moves z along the path and keeps it inside the unit circle; true if the bearings yield. */
  private boolean followHysteresis() {
    double first = axes[0].get(HYSTERESIS) + moves[0] / law.yieldDisplacement();
    double second = axes[1].get(HYSTERESIS) + moves[1] / law.yieldDisplacement();
    double third =
        isFlatSlider()
            ? axes[Axes.TWIST].get(HYSTERESIS) + moves[Axes.TWIST] / law.yieldDisplacement()
            : 0;
    double size = Math.sqrt(square(first) + square(second) + square(third));
    axes[Axes.TWIST].set(HYSTERESIS, third / Math.max(1, size));
    axes[0].set(HYSTERESIS, first / Math.max(1, size));
    axes[1].set(HYSTERESIS, second / Math.max(1, size));
    return size > 1;
  }

  private StateTransition whileYielding(double travel) {
    double memory = Math.exp(-travel);
    double turning = isFlatSlider() && travel > 0 ? SIDEWAYS_SHARE * (1 - memory) / travel : 0;
    return new StateTransition(step, turning * step / law.yieldDisplacement(), memory);
  }

  private boolean isFlatSlider() {
    return law.postYieldStiffness() == 0;
  }

  private void propagateCovariance(int axis, StateTransition transition, double travel) {
    AxisFilter filter = axes[axis];
    // Without accelerometers the whole of the acceleration is error.
    double velocityShare = sensors.hasAcceleration(axis) ? VELOCITY_WALK_SHARE : 1;
    double velocityFloor = sensors.hasAcceleration(axis) ? VELOCITY_WALK_FLOOR : LOST_VELOCITY;
    filter.propagateCovariance(transition);
    double weight = step * square(sensors.span().sensorError());
    filter.addVariance(
        VELOCITY, weight * (square(velocityShare) * meanSquareShaking + square(velocityFloor)));
    filter.addVariance(
        BIAS, weight * (square(BIAS_WALK_SHARE) * meanSquareShaking + square(BIAS_WALK_FLOOR)));
    filter.addVariance(HYSTERESIS, square(LOOP_SHAPE_ERROR) * Math.min(1, travel));
  }

  private void correct(int axis) {
    double gauge = sensors.gauge(axis);
    if (!Double.isNaN(gauge)) {
      axes[axis].correct(gauge, 1, 0, square(GAUGE_ERROR) * GAUGE_CORRELATION / step);
    } else if (!seen[axis]) {
      axes[axis].correct(0, 1, 0, Double.POSITIVE_INFINITY);
    } else if (axis == Axes.TWIST && !isFlatSlider()) {
      // The torque, read with the secant stiffness at the recent amplitude of sway.
      double stiffness =
          sensors.span().twistRatio() * law.effectiveStiffness(Math.sqrt(2 * meanSquareSway));
      double twist = forces[axis] / stiffness;
      double error =
          square(lawError * twist)
              + square(ECCENTRIC_TWIST) * meanSquareSway
              + square(LEAST_TWIST_ERROR);
      axes[axis].correct(twist, 1, 0, error * LAW_CORRELATION / step);
    } else {
      double error =
          square(lawError) * (square(forces[0]) + square(forces[1]))
              + square(STRENGTH_ERROR * lawError * law.strength())
              + square(LEAST_LAW_ERROR * law.postYieldStiffness());
      axes[axis].correct(
          forces[axis], law.postYieldStiffness(), law.strength(), error * LAW_CORRELATION / step);
      if (adaptsToSteps) {
        watchForStep(axis, error);
      }
    }
  }

  /**
   * A lasting mismatch that not even a far softer span explains means that an offset has changed.
   */
  private void watchForStep(int axis, double error) {
    double ifSofter = square(SOFTER) * (square(forces[0]) + square(forces[1]));
    double mismatch = axes[axis].innovation() / Math.sqrt(error + ifSofter);
    meanMismatch[axis] += (mismatch - meanMismatch[axis]) * step / LAW_CORRELATION;
    if (Math.abs(meanMismatch[axis]) > STEP_MISMATCH) {
      axes[axis].addVariance(BIAS, square(STEP_WALK) * step);
    }
  }

  /** Lower when the sensors and the law agree better with what was assumed of their errors. */
  public double misfit() {
    return axes[0].misfit() + axes[1].misfit();
  }

  public boolean isSeen(int axis) {
    return seen[axis];
  }

  /** Whether the sensors have ever lost sight of the axis. */
  public boolean isDoubtful(int axis) {
    return doubtful[axis];
  }

  /** The displacement along an axis now, m, as {@link #lowerBound} allows it. */
  public double displacement(int axis) {
    return seen[axis]
        ? lowerBound(axes[axis].get(DISPLACEMENT), axes[axis].variance(), doubtful[axis])
        : 0;
  }

  /** In doubt, only what exceeds two standard deviations counts, so that "at least" is true. */
  public static double lowerBound(double displacement, double variance, boolean inDoubt) {
    return inDoubt
        ? Math.copySign(
            Math.max(0, Math.abs(displacement) - 2 * Math.sqrt(Math.max(0, variance))),
            displacement)
        : displacement;
  }

  private static double square(double value) {
    return value * value;
  }
}
