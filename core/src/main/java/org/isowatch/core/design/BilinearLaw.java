package org.isowatch.core.design;

/**
 * A force that is elastic up to yield and hardens linearly beyond (8.3.3). It describes one bearing
 * in N and m, or a whole layer per unit of the mass it carries, in m/s² and m.
 *
 * @param strength F0, the force at zero displacement on the loop
 * @param postYieldStiffness k2
 * @param yieldDisplacement dy
 */
public record BilinearLaw(double strength, double postYieldStiffness, double yieldDisplacement) {

  /** Where only effective values are known, yield is taken at this share of their displacement. */
  private static final double ASSUMED_YIELD_SHARE = 0.05;

  /** The law that has the given secant stiffness and damping at a displacement. */
  public static BilinearLaw equivalentTo(double stiffness, double damping, double displacement) {
    double yield = ASSUMED_YIELD_SHARE * displacement;
    double loopArea = 2 * Math.PI * damping * stiffness * displacement * displacement;
    double strength = loopArea / (4 * (displacement - yield));
    return new BilinearLaw(strength, stiffness - strength / displacement, yield);
  }

  /** Secant stiffness at a displacement, (8.1) and (8.5); the elastic stiffness below yield. */
  public double effectiveStiffness(double displacement) {
    return strength / Math.max(displacement, yieldDisplacement) + postYieldStiffness;
  }

  /** Energy dissipated in one cycle of this amplitude. */
  public double loopArea(double displacement) {
    return 4 * strength * Math.max(0, displacement - yieldDisplacement);
  }

  /** Equivalent viscous damping, as a fraction of critical, (8.9) and (8.10). */
  public double effectiveDamping(double displacement) {
    double stiffness = effectiveStiffness(displacement);
    return loopArea(displacement) / (2 * Math.PI * stiffness * displacement * displacement);
  }

  /** Effective period, s, of a law given per unit mass (8.11). */
  public double effectivePeriod(double displacement) {
    return 2 * Math.PI / Math.sqrt(effectiveStiffness(displacement));
  }

  public BilinearLaw times(double factor) {
    return new BilinearLaw(factor * strength, factor * postYieldStiffness, yieldDisplacement);
  }

  /** Two laws side by side. Strength and both stiffnesses are kept exactly. */
  public BilinearLaw plus(BilinearLaw other) {
    double total = strength + other.strength;
    double extraStiffness = strength / yieldDisplacement + other.strength / other.yieldDisplacement;
    double yield = total > 0 ? total / extraStiffness : yieldDisplacement;
    return new BilinearLaw(total, postYieldStiffness + other.postYieldStiffness, yield);
  }
}
