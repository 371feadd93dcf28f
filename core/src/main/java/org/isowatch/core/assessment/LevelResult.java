package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What an instrumented level went through, at the plan centre.
 *
 * @param peakAcceleration horizontal resultant
 * @param overGround that peak over the ground's
 * @param components one for each direction that is monitored
 */
public record LevelResult(
    String id,
    @JsonProperty("elevation_m") double elevation,
    @JsonProperty("peak_acceleration_m_s2") double peakAcceleration,
    @JsonProperty("acceleration_over_ground") double overGround,
    List<Component> components) {

  /**
   * One horizontal direction.
   *
   * @param direction "x", "y", or an azimuth such as "45°"
   * @param spectrum the floor response spectrum at 5 % damping (8.7.3)
   * @param history the lowest and highest value of each two steps, in order; for drawing only
   */
  public record Component(
      String direction,
      @JsonProperty("period_s") double[] periods,
      @JsonProperty("psa_m_s2") double[] spectrum,
      @JsonProperty("history_step_s") double step,
      @JsonProperty("history_m_s2") double[] history) {}
}
