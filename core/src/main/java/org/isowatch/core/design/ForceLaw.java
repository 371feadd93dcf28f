package org.isowatch.core.design;

import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;

/**
 * The force of a device or of a whole layer, as parts side by side. Units are those of {@link
 * BilinearLaw}, which alone describes most bearings.
 *
 * @param main the part that holds all the lasting stiffness, k2
 * @param loops further parts that yield and have no k2: a pendulum's later stages, and hysteretic
 *     dampers
 * @param dashpots those along each horizontal direction
 */
@ApiStatus.Internal
public record ForceLaw(
    BilinearLaw main,
    List<BilinearLaw> loops,
    List<Dashpot> dashpots,
    List<Stiffening> stiffenings) {
  private static final BilinearLaw NO_FORCE = new BilinearLaw(0, 0, 1);

  public ForceLaw {
    loops = List.copyOf(loops);
    dashpots = List.copyOf(dashpots);
    stiffenings = List.copyOf(stiffenings);
  }

  public static ForceLaw of(BilinearLaw law) {
    return new ForceLaw(law, List.of(), List.of(), List.of());
  }

  public static ForceLaw ofViscousDamper(Dashpot dashpot) {
    return new ForceLaw(NO_FORCE, List.of(), List.of(dashpot), List.of());
  }

  public static ForceLaw ofHystereticDamper(BilinearLaw law) {
    return new ForceLaw(
        new BilinearLaw(0, law.postYieldStiffness(), 1),
        List.of(new BilinearLaw(law.strength(), 0, law.yieldDisplacement())),
        List.of(),
        List.of());
  }

  public boolean isBilinear() {
    return loops.isEmpty() && dashpots.isEmpty() && stiffenings.isEmpty();
  }

  /**
   * Keff, the force at a peak displacement over that displacement (3.50). Dashpots have no force
   * there.
   */
  public double effectiveStiffness(double displacement) {
    double stiffness = main.effectiveStiffness(displacement);
    for (BilinearLaw loop : loops) {
      stiffness += loop.effectiveStiffness(displacement);
    }
    for (Stiffening stiffening : stiffenings) {
      stiffness += stiffening.secantStiffness(displacement);
    }
    return stiffness;
  }

  /**
   * Energy dissipated in one cycle of this amplitude at the effective period, for a law per unit
   * mass.
   */
  public double loopArea(double displacement) {
    double frequency = Math.sqrt(effectiveStiffness(displacement));
    return main.loopArea(displacement)
        + loops.stream().mapToDouble(loop -> loop.loopArea(displacement)).sum()
        + dashpots.stream().mapToDouble(each -> each.loopArea(displacement, frequency)).sum();
  }

  /**
   * Equivalent viscous damping of a law per unit mass, as a fraction of critical, (8.9) and (8.10).
   */
  public double effectiveDamping(double displacement) {
    return loopArea(displacement)
        / (2 * Math.PI * effectiveStiffness(displacement) * displacement * displacement);
  }

  /** Effective period, s, of a law per unit mass (8.11). */
  public double effectivePeriod(double displacement) {
    return 2 * Math.PI / Math.sqrt(effectiveStiffness(displacement));
  }

  /**
   * The bilinear law per unit mass that has the same Keff at a displacement, and as nearly the same
   * loop area as it can.
   */
  public BilinearLaw bilinearAt(double displacement) {
    if (isBilinear()) {
      return main;
    }
    double yield = Math.min(main.yieldDisplacement(), displacement / 2);
    double stiffness = effectiveStiffness(displacement);
    double strength =
        Math.min(stiffness * displacement, loopArea(displacement) / (4 * (displacement - yield)));
    return new BilinearLaw(strength, Math.max(0, stiffness - strength / displacement), yield);
  }

  public ForceLaw times(double factor) {
    return new ForceLaw(
        main.times(factor),
        loops.stream().map(loop -> loop.times(factor)).toList(),
        dashpots.stream().map(dashpot -> dashpot.times(factor)).toList(),
        stiffenings.stream().map(stiffening -> stiffening.times(factor)).toList());
  }

  /**
   * The same with its dissipating forces, and its lasting stiffness, so many times as large. A
   * further loop keeps its stiffness and yields later, as a pendulum's stages do when friction
   * rises.
   */
  public ForceLaw modified(double strengthFactor, double stiffnessFactor) {
    return new ForceLaw(
        new BilinearLaw(
            strengthFactor * main.strength(),
            stiffnessFactor * main.postYieldStiffness(),
            main.yieldDisplacement()),
        loops.stream()
            .map(
                loop ->
                    new BilinearLaw(
                        strengthFactor * loop.strength(),
                        0,
                        strengthFactor * loop.yieldDisplacement()))
            .toList(),
        dashpots.stream().map(dashpot -> dashpot.times(strengthFactor)).toList(),
        stiffenings);
  }

  /** Two laws side by side. */
  public ForceLaw plus(ForceLaw other) {
    return new ForceLaw(
        main.plus(other.main),
        Stream.concat(loops.stream(), other.loops.stream()).toList(),
        Stream.concat(dashpots.stream(), other.dashpots.stream()).toList(),
        Stream.concat(stiffenings.stream(), other.stiffenings.stream()).toList());
  }
}
