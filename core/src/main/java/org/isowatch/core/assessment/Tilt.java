package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jetbrains.annotations.ApiStatus;

/**
 * A lasting tilt that a level and all above it share.
 *
 * @param azimuth towards which they now lean, degrees clockwise from north
 */
@ApiStatus.Internal
public record Tilt(
    String from,
    @JsonProperty("angle_rad") double angle,
    @JsonProperty("azimuth_deg") double azimuth) {}
