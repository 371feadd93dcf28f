package org.isowatch.ingest.simulate;

import java.util.function.DoubleSupplier;
import org.isowatch.core.building.BearingType;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.ForceLaw;
import org.jspecify.annotations.Nullable;

/** A slider whose friction follows its speed and load, or rubber that may harden and heat. */
final class Bearing implements StructuralElement {
  /** Friction nears its value at speed over this speed, m/s (Constantinou and others, 1990). */
  private static final double FRICTION_SPEED = 0.03;

  /** At twice the onset of hardening, rubber's restoring force has grown by this share. */
  private static final double HARDENING = 2;

  private final Joint joint;
  private final BearingType type;
  private final BilinearLaw law;
  private final @Nullable LaterStages stages;
  private final Nonlinearities physics;
  private final DoubleSupplier loadShare;
  private final Hysteresis hysteresis;
  private double strengthKept = 1;

  /** The load is asked for once in each step, as a share of that at rest. */
  Bearing(
      Joint joint,
      BearingType type,
      ForceLaw whole,
      Nonlinearities physics,
      DoubleSupplier loadShare) {
    this.joint = joint;
    this.type = type;
    this.law = whole.main();
    this.stages = whole.isBilinear() ? null : new LaterStages(whole);
    this.physics = physics;
    this.loadShare = loadShare;
    this.hysteresis = new Hysteresis(law.yieldDisplacement());
  }

  @Override
  public void applyForce(double step) {
    double x = joint.stretchX();
    double y = joint.stretchY();
    hysteresis.moveTo(x, y);
    double load = loadShare.getAsDouble();
    double speed = Math.sqrt(joint.speedX() * joint.speedX() + joint.speedY() * joint.speedY());
    if (type == BearingType.LEAD_RUBBER) {
      strengthKept *= 1 - physics.heating() * speed * step;
    }
    double stiffness = law.postYieldStiffness() * (type.slides() ? load : hardening(x, y));
    double strength = law.strength() * (type.slides() ? friction(speed, load) : strengthKept);
    joint.resist(
        stiffness * x + strength * hysteresis.x(), stiffness * y + strength * hysteresis.y());
    if (stages != null) {
      stages.applyForce(joint, load);
    }
  }

  private double hardening(double x, double y) {
    double beyond = Math.max(0, Math.sqrt(x * x + y * y) / physics.hardeningOnset() - 1);
    return 1 + HARDENING * beyond * beyond;
  }

  private double friction(double speed, double load) {
    double slowness = physics.slowFriction() == 1 ? 0 : Math.exp(-speed / FRICTION_SPEED);
    return (1 - (1 - physics.slowFriction()) * slowness)
        * (load == 1 ? 1 : Math.pow(load, 1 - physics.loadExponent()));
  }
}
