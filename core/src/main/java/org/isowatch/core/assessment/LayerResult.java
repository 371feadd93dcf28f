package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What an isolation layer went through.
 *
 * @param peakCornerDisplacement at the worst bearing; unknown where twist is not monitored
 */
public record LayerResult(
    String name,
    @JsonProperty("peak_displacement_m") double peakDisplacement,
    @JsonProperty("peak_corner_displacement_m") double peakCornerDisplacement) {}
