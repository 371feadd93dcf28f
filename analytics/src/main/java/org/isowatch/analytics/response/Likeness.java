package org.isowatch.analytics.response;

/** How two velocities that should be alike have compared since an event began. */
final class Likeness {
  /** What the evidence says of the second velocity, beside the first. */
  enum Finding {
    NONE,
    ALIKE,
    OPPOSED,
    LARGER,
    SMALLER
  }

  /** ∫v² dt, m²/s, that is evidence when the two are correlated, and when they are not. */
  private static final double LEAST_ENERGY = 2e-5;

  private static final double LEAST_ENERGY_ALONE = 2.5e-3;

  private static final double CORRELATED = 0.9;

  /** Ratios of size: within the first they are alike; no motion explains the second. */
  private static final double SIMILAR = 2;

  private static final double UNLIKE_ALONE = 30;

  /** The energy that a structure had in its first seconds is unknown, and must be dwarfed. */
  private static final double BEFORE_SHAKING = 2;

  private static final double DWARFED = 10;

  private final double unlike;
  private double first;
  private double second;
  private double firstSquares;
  private double secondSquares;
  private double products;
  private double input;
  private double inputSum;
  private double seconds;
  private double initialPower;

  /** For velocities whose sizes, when they are correlated, differ by less than this factor. */
  Likeness(double unlike) {
    this.unlike = unlike;
  }

  void accept(double firstNow, double secondNow, double step) {
    input += (secondNow - second) * (firstNow + first) / 2;
    first = firstNow;
    second = secondNow;
    firstSquares += first * first * step;
    secondSquares += second * second * step;
    products += first * second * step;
    inputSum += input * step;
    seconds += step;
    initialPower = seconds <= BEFORE_SHAKING ? energy() / seconds : initialPower;
  }

  /** For a second velocity that is free to differ from the first only in size. */
  Finding asEquals() {
    return judge(correlation() < -CORRELATED);
  }

  /**
   * For a second velocity that belongs to a level that the first one carries. A structure only
   * takes energy from its support, so ∫a₂·v₁ dt ≥ ½v₂² whatever its period and damping. If either
   * sensor is reversed, that integral comes out as negative as it should be positive.
   */
  Finding asCarried(boolean isolated) {
    boolean givesEnergy =
        energy() / seconds > DWARFED * initialPower && inputSum < -0.7 * secondSquares / 2;
    // A small error of timing also shifts the integral, but only between levels that move as one.
    boolean moveAsOne =
        isolated
            ? correlation() > 0.5 && secondSquares > 0.75 * firstSquares
            : correlation() > -0.7;
    return judge(givesEnergy && !moveAsOne);
  }

  private Finding judge(boolean opposed) {
    double ratio = Math.sqrt(secondSquares / firstSquares);
    double factor = Math.max(ratio, 1 / ratio);
    if (!(energy() > LEAST_ENERGY)) {
      return Finding.NONE;
    }
    if ((isCorrelated() && factor > unlike)
        || (energy() > LEAST_ENERGY_ALONE && factor > UNLIKE_ALONE)) {
      return ratio > 1 ? Finding.LARGER : Finding.SMALLER;
    }
    if (opposed && Math.min(firstSquares, secondSquares) > LEAST_ENERGY) {
      return Finding.OPPOSED;
    }
    boolean takesEnergy = inputSum > secondSquares / 2;
    return factor < SIMILAR && (isCorrelated() || takesEnergy) ? Finding.ALIKE : Finding.NONE;
  }

  boolean isCorrelated() {
    return correlation() > CORRELATED;
  }

  private double correlation() {
    return products / Math.sqrt(firstSquares * secondSquares);
  }

  /** ∫v² dt of the larger, m²/s. */
  double energy() {
    return Math.max(firstSquares, secondSquares);
  }
}
