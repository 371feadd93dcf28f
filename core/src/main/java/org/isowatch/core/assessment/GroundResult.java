package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.isowatch.core.reading.FourierSpectrum;
import org.isowatch.core.reading.ResponseSpectrum;
import org.isowatch.core.reading.RotatedSpectrum;
import org.jspecify.annotations.Nullable;

/**
 * The motion of the lowest instrumented level, which informs but does not decide the verdict.
 *
 * @param peakAcceleration horizontal resultant
 * @param peakVelocity horizontal resultant
 * @param intensity estimated from the larger horizontal component's PGA alone
 * @param rotd null unless two horizontal directions are monitored
 * @param designSpectrum at the spectra's periods; unknown where the code gives none
 * @param overDesign the largest ratio of a horizontal spectrum to it, from 0.1 s up
 * @param overDesignAtIsolation that ratio at the lowest layer's specified period
 * @param accelerationPassed the largest floor acceleration above the isolation over the ground's
 */
public record GroundResult(
    String level,
    @JsonProperty("pga_m_s2") double peakAcceleration,
    @JsonProperty("pgv_m_s") double peakVelocity,
    @JsonProperty("estimated_msk64") double intensity,
    List<Component> components,
    @Nullable RotatedSpectrum rotd,
    @JsonProperty("design_psa_m_s2") double[] designSpectrum,
    @JsonProperty("spectrum_over_design") double overDesign,
    @JsonProperty("spectrum_over_design_at_isolation_period") double overDesignAtIsolation,
    @JsonProperty("superstructure_over_ground") double accelerationPassed) {

  /** One direction: "x", "y", an azimuth such as "45°", or "z". */
  public record Component(
      String direction,
      @JsonUnwrapped IntensityMeasures measures,
      ResponseSpectrum spectrum,
      FourierSpectrum fourier) {}
}
