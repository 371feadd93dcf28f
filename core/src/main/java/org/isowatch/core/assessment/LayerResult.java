package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.isowatch.core.building.Point;
import org.jspecify.annotations.Nullable;

/**
 * What an isolation layer went through. An uncertainty is the half-width of a 95 % interval.
 *
 * @param source of the displacement
 * @param peakCornerDisplacement at the worst bearing; unknown where twist is not monitored
 * @param peakMoatDisplacement at the worst corner of the plan; unknown likewise
 * @param worstCorner that corner, or without twist the one towards which the layer moved furthest
 * @param impact null when it could not be judged
 * @param jammed null when it could not be judged
 * @param cycles full reversals of more than twice the yield displacement
 * @param residualOffset known only where displacement sensors measure it
 * @param errorBudget of the peak at the centre; null if data was lost
 * @param uplift whether a bearing lost all its load (5.2.9); null when that could not be judged
 */
public record LayerResult(
    String name,
    Source source,
    @JsonProperty("peak_displacement_m") double peakDisplacement,
    @JsonProperty("peak_displacement_uncertainty_m") double uncertainty,
    @JsonProperty("peak_corner_displacement_m") double peakCornerDisplacement,
    @JsonProperty("peak_corner_displacement_uncertainty_m") double cornerUncertainty,
    @JsonProperty("peak_moat_displacement_m") double peakMoatDisplacement,
    @JsonProperty("peak_moat_displacement_uncertainty_m") double moatUncertainty,
    @JsonProperty("peak_twist_rad") double peakTwist,
    @JsonProperty("worst_bearing_m") @Nullable Point worstBearing,
    @JsonProperty("worst_corner_m") @Nullable Point worstCorner,
    @JsonUnwrapped Stiffness stiffness,
    @Nullable Boolean impact,
    @Nullable Boolean jammed,
    @JsonProperty("travel_m") double travel,
    double cycles,
    @JsonProperty("dissipated_energy_j") double dissipatedEnergy,
    @JsonProperty("dissipated_energy_j_kg") double dissipatedEnergyPerMass,
    @JsonProperty("residual_offset_m") double residualOffset,
    Loops loops,
    @Nullable ErrorBudget errorBudget,
    @Nullable Boolean uplift,
    @Nullable AxialLoads axialLoads) {
  /** With no error budget, and nothing known of the axial loads. */
  public LayerResult(
      String name,
      Source source,
      double peakDisplacement,
      double uncertainty,
      double peakCornerDisplacement,
      double cornerUncertainty,
      double peakMoatDisplacement,
      double moatUncertainty,
      double peakTwist,
      @Nullable Point worstBearing,
      @Nullable Point worstCorner,
      Stiffness stiffness,
      @Nullable Boolean impact,
      @Nullable Boolean jammed,
      double travel,
      double cycles,
      double dissipatedEnergy,
      double dissipatedEnergyPerMass,
      double residualOffset,
      Loops loops) {
    this(
        name,
        source,
        peakDisplacement,
        uncertainty,
        peakCornerDisplacement,
        cornerUncertainty,
        peakMoatDisplacement,
        moatUncertainty,
        peakTwist,
        worstBearing,
        worstCorner,
        stiffness,
        impact,
        jammed,
        travel,
        cycles,
        dissipatedEnergy,
        dissipatedEnergyPerMass,
        residualOffset,
        loops,
        null,
        null,
        null);
  }

  /** How a displacement was obtained. */
  public enum Source {
    @JsonProperty("integrated")
    INTEGRATED,
    /** By displacement sensors, fused with the accelerometers. */
    @JsonProperty("measured")
    MEASURED,
    @JsonProperty("none")
    NONE
  }

  /**
   * The law fitted to the loops and the specified law, both at the peak displacement. The fitted
   * values are unknown when the layer moved too little to show its law.
   */
  public record Stiffness(
      @JsonProperty("effective_period_s") double period,
      @JsonProperty("effective_damping") double damping,
      @JsonProperty("specified_period_s") double specifiedPeriod,
      @JsonProperty("specified_damping") double specifiedDamping,
      @JsonProperty("stiffness_ratio") double ratio,
      @JsonProperty("fitted_strength_n") double strength,
      @JsonProperty("fitted_post_yield_stiffness_n_m") double postYieldStiffness,
      @JsonProperty("fitted_strength_m_s2") double strengthPerMass,
      @JsonProperty("fitted_post_yield_stiffness_1_s2") double postYieldStiffnessPerMass) {}

  /** The centre's path and the shear per unit mass along it, thinned where little changes. */
  public record Loops(
      @JsonProperty("time_s") double[] time,
      @JsonProperty("x_m") double[] x,
      @JsonProperty("y_m") double[] y,
      @JsonProperty("shear_x_m_s2") double[] shearX,
      @JsonProperty("shear_y_m_s2") double[] shearY) {}
}
