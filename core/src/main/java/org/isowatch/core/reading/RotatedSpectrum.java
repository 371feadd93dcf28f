package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * Pseudo-acceleration of two horizontal components over all directions (Boore, 2010).
 *
 * @param median RotD50
 * @param largest RotD100
 */
public record RotatedSpectrum(
    double damping,
    @JsonProperty("period_s") double[] periods,
    @JsonProperty("rotd50_m_s2") double[] median,
    @JsonProperty("rotd100_m_s2") double[] largest) {}
