package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * What an instrumented level went through, at the plan centre.
 *
 * @param peakAcceleration horizontal resultant
 * @param overGround that peak over the ground's
 * @param components one for each horizontal direction that is monitored
 * @param vertical null without a vertical sensor
 */
public record LevelResult(
    String id,
    @JsonProperty("elevation_m") double elevation,
    @JsonProperty("peak_acceleration_m_s2") double peakAcceleration,
    @JsonProperty("acceleration_over_ground") double overGround,
    List<Component> components,
    @JsonProperty("peak_vertical_acceleration_m_s2") double peakVerticalAcceleration,
    @Nullable Component vertical) {
  /** For a level without a vertical sensor. */
  public LevelResult(
      String id,
      double elevation,
      double peakAcceleration,
      double overGround,
      List<Component> components) {
    this(id, elevation, peakAcceleration, overGround, components, Double.NaN, null);
  }

  /**
   * One direction.
   *
   * @param direction "x", "y", "z", or an azimuth such as "45°"
   * @param spectrum the floor response spectrum at 5 % damping (8.7.3)
   * @param history the lowest and highest value of each two steps, in order; for drawing only
   */
  public record Component(
      String direction,
      @JsonProperty("period_s") double[] periods,
      @JsonProperty("psa_m_s2") double[] spectrum,
      @JsonProperty("history_step_s") double step,
      @JsonProperty("history_m_s2") double[] history) {
    /** A record with a gap has no spectrum, and its peak is only a lower bound. */
    @ApiStatus.Internal
    public boolean hasGap() {
      return DoubleStream.of(spectrum).anyMatch(Double::isNaN);
    }
  }
}
