package org.isowatch.analytics.health;

/**
 * One channel's velocity between about 0.15 and 1 Hz, or less in a tall building, where the floors
 * of a building move together and neither tilt nor local vibration matters.
 */
final class BandPassVelocity {
  private static final double LOW_CORNER = 2 * Math.PI * 0.15;
  private static final double DAMPING = 0.7;

  /**
   * Of each of two first-order low-passes: at least so many seconds, and this share of the
   * fixed-base period.
   */
  private static final double LEAST_SMOOTHING = 0.15;

  private static final double PERIOD_SHARE = 0.4;

  private final boolean ofDisplacement;
  private final double step;
  private final double smoothing;
  private double sum;
  private int count;
  private double once;
  private double twice;
  private double position;
  private double speed;
  private double lastAcceleration;
  private double velocity;
  private double energy;

  /** The velocity moves on in steps of so many seconds. */
  BandPassVelocity(boolean ofDisplacement, double step, double fixedBasePeriod) {
    this.smoothing = Math.max(LEAST_SMOOTHING, PERIOD_SHARE * fixedBasePeriod);
    this.ofDisplacement = ofDisplacement;
    this.step = step;
  }

  /** Takes a sample without its offset. After a NaN the velocity is NaN for good. */
  void add(double value) {
    sum += value;
    count++;
  }

  /** Moves on by the samples since the last step. */
  void advance() {
    once += (sum / count - once) * step / smoothing;
    twice += (once - twice) * step / smoothing;
    double acceleration = twice - LOW_CORNER * (2 * DAMPING * speed + LOW_CORNER * position);
    speed += acceleration * step;
    position += speed * step;
    // The filter's own acceleration is a displacement high-passed, and its rate a velocity.
    velocity = ofDisplacement ? (acceleration - lastAcceleration) / step : speed;
    lastAcceleration = acceleration;
    energy += velocity * velocity * step;
    sum = 0;
    count = 0;
  }

  double velocity() {
    return velocity;
  }

  /** ∫v² dt so far, m²/s. */
  double energy() {
    return energy;
  }
}
