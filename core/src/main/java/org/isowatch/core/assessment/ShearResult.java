package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * The peak shear in the storey, or the layer, below a level: Σ m·a above it.
 *
 * @param limit the storey's capacity; unknown unless given
 */
public record ShearResult(
    String level, @JsonProperty("peak_n") double peak, @JsonProperty("limit_n") double limit) {}
