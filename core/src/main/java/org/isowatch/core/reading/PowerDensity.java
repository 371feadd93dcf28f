package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonProperty;

/** One-sided power spectral density of acceleration, (m/s²)²/Hz. Empty until a segment is full. */
public record PowerDensity(
    @JsonProperty("frequency_hz") double[] frequencies,
    @JsonProperty("psd_m2_s3") double[] density) {}
