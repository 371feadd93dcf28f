package org.isowatch.core.design;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.function.DoubleBinaryOperator;
import org.jetbrains.annotations.ApiStatus;

/**
 * The simplified linear analysis of 8.4: a rigid superstructure on one layer.
 *
 * @param displacement d = M·Se(Teff, ξeff)/Keff (8.17)
 * @param period Teff at the last displacement assumed
 * @param damping ξeff at the same
 * @param correction η for those two
 * @param beyondSpectrum true when Teff is past the spectrum's last period, and that one was used
 */
public record SimplifiedAnalysis(
    @JsonProperty("displacement_m") double displacement,
    @JsonProperty("effective_period_s") double period,
    @JsonProperty("effective_damping") double damping,
    @JsonProperty("damping_correction") double correction,
    int iterations,
    boolean beyondSpectrum) {

  /** Iteration ends when the result is this near to what was assumed (8.3.5). */
  private static final double TOLERANCE = 0.05;

  private static final int MOST_ITERATIONS = 100;

  /** Iterates from an assumed displacement, m, for a law per unit mass. */
  public static SimplifiedAnalysis of(BilinearLaw law, DesignSpectrum spectrum, double firstGuess) {
    return of(ForceLaw.of(law), spectrum, firstGuess);
  }

  /**
   * With the damping correction (7.11) if the damping that it leads to is in its range, and else
   * with (7.10).
   */
  @ApiStatus.Internal
  public static SimplifiedAnalysis of(ForceLaw law, DesignSpectrum spectrum, double firstGuess) {
    SimplifiedAnalysis byPeriod =
        iterated(law, spectrum, firstGuess, DampingCorrection::nearestByPeriod);
    return DampingCorrection.isByPeriod(byPeriod.damping)
        ? byPeriod
        : withSimpleCorrection(law, spectrum, firstGuess);
  }

  /** With the damping correction (7.10), which 7.3.4 allows at any damping. */
  @ApiStatus.Internal
  public static SimplifiedAnalysis withSimpleCorrection(
      ForceLaw law, DesignSpectrum spectrum, double firstGuess) {
    return iterated(
        law, spectrum, firstGuess, (damping, period) -> DampingCorrection.simple(damping));
  }

  private static SimplifiedAnalysis iterated(
      ForceLaw law, DesignSpectrum spectrum, double firstGuess, DoubleBinaryOperator corrections) {
    double assumed = firstGuess;
    for (int iteration = 1; ; iteration++) {
      double period = law.effectivePeriod(assumed);
      double damping = law.effectiveDamping(assumed);
      double within = Math.min(period, spectrum.longestPeriod());
      double correction = corrections.applyAsDouble(damping, within);
      double found = spectrum.corrected(within, correction) * Math.pow(within / (2 * Math.PI), 2);
      if (Math.abs(found - assumed) <= TOLERANCE * assumed || iteration == MOST_ITERATIONS) {

        return new SimplifiedAnalysis(
            found, period, damping, correction, iteration, period > within);
      }
      // Near yield the plain iteration swings between two values; half steps settle it.
      assumed = iteration < 10 ? found : (assumed + found) / 2;
    }
  }
}
