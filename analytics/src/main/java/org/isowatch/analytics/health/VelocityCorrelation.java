package org.isowatch.analytics.health;

/** How two velocities that should be alike have compared since an event began. */
final class VelocityCorrelation {
  /** What the evidence says of the second velocity, beside the first. */
  enum Finding {
    NONE,
    ALIKE,
    OPPOSED,
    LARGER,
    SMALLER
  }

  /** ∫v² dt, m²/s, that is evidence when the two are correlated, and when they are not. */
  static final double LEAST_ENERGY = 2e-5;

  private static final double LEAST_UNCORRELATED_ENERGY = 2.5e-3;

  private static final double CORRELATED = 0.9;

  /** Ratios of size: within the first they are alike; no motion explains the second. */
  private static final double SIMILAR = 2;

  private static final double UNCORRELATED_MISMATCH_FACTOR = 30;

  /** The energy that a structure had in its first seconds is unknown, and must be dwarfed. */
  private static final double BEFORE_SHAKING = 2;

  private static final double ENERGY_GROWTH = 10;

  /** A reversed sensor shows an energy input below minus this share of the least possible. */
  private static final double REVERSED_INPUT_SHARE = 0.7;

  /** Across an isolation layer, levels move as one above this correlation and energy ratio. */
  private static final double LOCKED_CORRELATION = 0.5;

  private static final double LOCKED_ENERGY_RATIO = 0.75;

  /** Levels with no layer between them move as one unless their correlation is under this. */
  private static final double ANTIPHASE_CORRELATION = -0.7;

  /** Shaking has died down under this share of its peak power. */
  private static final double AT_REST = 0.05;

  private final double mismatchFactor;
  private double first;
  private double second;
  private double firstSquares;
  private double secondSquares;
  private double products;
  private double input;
  private double inputSum;
  private double recentPower;
  private double peakPower;
  private double seconds;
  private double initialPower;

  /** For velocities whose sizes, when they are correlated, differ by less than this factor. */
  VelocityCorrelation(double mismatchFactor) {
    this.mismatchFactor = mismatchFactor;
  }

  void accept(double firstNow, double secondNow, double step) {
    input += (secondNow - second) * (firstNow + first) / 2;
    first = firstNow;
    second = secondNow;
    firstSquares += first * first * step;
    secondSquares += second * second * step;
    products += first * second * step;
    recentPower += (first * first + second * second - recentPower) * step / BEFORE_SHAKING;
    peakPower = Math.max(peakPower, recentPower);
    // At rest a slight error of the input would add up without end.
    inputSum += recentPower > AT_REST * peakPower ? input * step : 0;
    seconds += step;
    initialPower = seconds <= BEFORE_SHAKING ? energy() / seconds : initialPower;
  }

  /** For a second velocity that is free to differ from the first only in size. */
  Finding forSameMotion() {
    return judge(correlation() < -CORRELATED);
  }

  /**
   * For a second velocity that belongs to a level that the first one carries. A structure only
   * takes energy from its support, so ∫a₂·v₁ dt ≥ ½v₂² whatever its period and damping. If either
   * sensor is reversed, that integral comes out as negative as it should be positive.
   */
  Finding forSupportedLevel(boolean isolated) {
    boolean givesEnergy =
        energy() / seconds > ENERGY_GROWTH * initialPower
            && inputSum < -REVERSED_INPUT_SHARE * secondSquares / 2;
    // A small error of timing also shifts the integral, but only between levels that move as one.
    boolean moveAsOne =
        isolated
            ? correlation() > LOCKED_CORRELATION
                && secondSquares > LOCKED_ENERGY_RATIO * firstSquares
            : correlation() > ANTIPHASE_CORRELATION;
    return judge(givesEnergy && !moveAsOne);
  }

  private Finding judge(boolean opposed) {
    double ratio = Math.sqrt(secondSquares / firstSquares);
    double factor = Math.max(ratio, 1 / ratio);
    if (!(energy() > LEAST_ENERGY)) {
      return Finding.NONE;
    }
    if ((isCorrelated() && factor > mismatchFactor)
        || (energy() > LEAST_UNCORRELATED_ENERGY && factor > UNCORRELATED_MISMATCH_FACTOR)) {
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
