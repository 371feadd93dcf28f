package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jetbrains.annotations.ApiStatus;

/**
 * One impact of the superstructure against the moat wall, or something in the moat.
 *
 * @param side of the plan that struck: "+x", "-x", "+y" or "-y"
 * @param azimuth that this side faces, degrees clockwise from north
 * @param acceleration of the slab's centre, at its peak
 */
@ApiStatus.Internal
public record Impact(
    @JsonProperty("time_s") double time,
    String side,
    @JsonProperty("azimuth_deg") double azimuth,
    @JsonProperty("peak_acceleration_m_s2") double acceleration) {}
