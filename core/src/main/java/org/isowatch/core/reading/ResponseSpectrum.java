package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.function.DoubleBinaryOperator;
import org.isowatch.core.unit.Unit;

/**
 * The response of linear oscillators to one motion.
 *
 * @param damping fraction of critical
 * @param displacement SD, the peak relative displacement
 * @param inputEnergy relative input energy per unit mass, −∫ a·u̇ dt
 */
public record ResponseSpectrum(
    double damping,
    @JsonProperty("period_s") double[] periods,
    @JsonProperty("sd_m") double[] displacement,
    @JsonProperty("input_energy_j_kg") double[] inputEnergy) {

  /** PSV = ω·SD. */
  @JsonProperty("psv_m_s")
  public double[] pseudoVelocity() {
    return each((omega, sd) -> omega * sd);
  }

  /** PSA = ω²·SD. */
  @JsonProperty("psa_m_s2")
  public double[] pseudoAcceleration() {
    return each((omega, sd) -> omega * omega * sd);
  }

  /** Work per unit weight, ω²·SD²/g (Minasyan, Shuklina and Stavnitser, 2022). */
  @JsonProperty("work_m")
  public double[] work() {
    return each((omega, sd) -> omega * omega * sd * sd / Unit.GRAVITY);
  }

  /** Power per unit weight, ω³·SD²/g (the same paper). */
  @JsonProperty("power_m_s")
  public double[] power() {
    return each((omega, sd) -> omega * omega * omega * sd * sd / Unit.GRAVITY);
  }

  /** From the values as JSON rounds them, so that a spectrum read back writes the same again. */
  private double[] each(DoubleBinaryOperator ofOmegaAndDisplacement) {
    double[] values = new double[periods.length];
    for (int i = 0; i < values.length; i++) {
      double omega = 2 * Math.PI / (float) periods[i];
      values[i] = ofOmegaAndDisplacement.applyAsDouble(omega, (float) displacement[i]);
    }
    return values;
  }
}
