package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.isowatch.core.building.Point;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What an isolation layer went through. An uncertainty is the half-width of a 95 % interval.
 *
 * @param source of the displacement
 * @param peakCornerDisplacement at the worst bearing; unknown where twist is not monitored
 * @param peakMoatDisplacement at the worst corner of the plan; unknown likewise
 * @param worstCorner that corner, or without twist the one towards which the layer moved furthest;
 *     null unless both directions were seen throughout
 * @param impact null when it could not be judged
 * @param jammed null when it could not be judged
 * @param cycles full reversals of more than twice the yield displacement
 * @param residualOffset known only where displacement sensors measure it
 * @param errorBudget of the peak at the centre; null if data was lost
 * @param uplift whether a bearing lost all its load (5.2.9); null when that could not be judged
 * @param bearings every one; empty for a layer without sensors, and in what an earlier release
 *     stored
 * @param impacts in order of time; empty too where {@code impact} is null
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
    @Nullable AxialLoads axialLoads,
    @ApiStatus.Internal List<BearingResult> bearings,
    @ApiStatus.Internal List<Impact> impacts) {
  @ApiStatus.Internal
  public LayerResult {
    bearings = bearings == null ? List.of() : bearings;
    impacts = impacts == null ? List.of() : impacts;
  }

  /** With nothing known of single bearings or impacts. */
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
      Loops loops,
      @Nullable ErrorBudget errorBudget,
      @Nullable Boolean uplift,
      @Nullable AxialLoads axialLoads) {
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
        errorBudget,
        uplift,
        axialLoads,
        List.of(),
        List.of());
  }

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
   * The largest cycle's effective values (3.50, 3.51) and the specified ones at the peak
   * displacement, with the law fitted to all the loops. Only the specified values are known after
   * an impact, or when the layer moved too little to show its law.
   *
   * @param ratioRange what {@code ratio} may be; null where that is unknown
   * @param dampingRange what {@code damping} may be, at the measured stiffness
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
      @JsonProperty("fitted_post_yield_stiffness_1_s2") double postYieldStiffnessPerMass,
      @ApiStatus.Internal @JsonProperty("stiffness_ratio_range") @Nullable PropertyRange ratioRange,
      @ApiStatus.Internal @JsonProperty("effective_damping_range")
          @Nullable PropertyRange dampingRange) {
    /** With no ranges. */
    public Stiffness(
        double period,
        double damping,
        double specifiedPeriod,
        double specifiedDamping,
        double ratio,
        double strength,
        double postYieldStiffness,
        double strengthPerMass,
        double postYieldStiffnessPerMass) {
      this(
          period,
          damping,
          specifiedPeriod,
          specifiedDamping,
          ratio,
          strength,
          postYieldStiffness,
          strengthPerMass,
          postYieldStiffnessPerMass,
          null,
          null);
    }

    @ApiStatus.Internal
    public Stiffness {}
  }

  /** The centre's path and the shear per unit mass along it, thinned where little changes. */
  public record Loops(
      @JsonProperty("time_s") double[] time,
      @JsonProperty("x_m") double[] x,
      @JsonProperty("y_m") double[] y,
      @JsonProperty("shear_x_m_s2") double[] shearX,
      @JsonProperty("shear_y_m_s2") double[] shearY) {}
}
