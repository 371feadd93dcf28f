package org.isowatch.core.reading;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Fourier amplitude of acceleration, as the root mean square over bands of equal ratio. */
public record FourierSpectrum(
    @JsonProperty("frequency_hz") double[] frequencies,
    @JsonProperty("amplitude_m_s") double[] amplitudes) {}
