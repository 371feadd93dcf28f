package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * What an instrumented level went through.
 *
 * @param peakAcceleration horizontal resultant at the plan centre
 */
public record LevelResult(
    String id, @JsonProperty("peak_acceleration_m_s2") double peakAcceleration) {}
