package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * How strong one component of a motion was.
 *
 * @param arias π/2g · ∫a² dt
 * @param cumulativeVelocity CAV, ∫|a| dt
 * @param duration from 5 % to 95 % of the Arias intensity
 */
public record IntensityMeasures(
    @JsonProperty("pga_m_s2") double peakAcceleration,
    @JsonProperty("pgv_m_s") double peakVelocity,
    @JsonProperty("arias_m_s") double arias,
    @JsonProperty("cav_m_s") double cumulativeVelocity,
    @JsonProperty("duration_5_95_s") double duration) {}
