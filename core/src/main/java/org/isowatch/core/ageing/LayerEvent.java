package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;

/**
 * What one event did to one isolation layer. A value is NaN where its assessment has none.
 *
 * @param stiffnessRatio fitted over specified, at the event's own peak; NaN unless it was judged
 */
public record LayerEvent(
    String event,
    String layer,
    Instant start,
    boolean simulated,
    @JsonProperty("peak_displacement_m") double peak,
    double stiffnessRatio,
    @JsonProperty("effective_damping") double damping,
    double specifiedDamping,
    @JsonProperty("travel_m") double travel,
    double cycles,
    @JsonProperty("dissipated_energy_j") double energy,
    @JsonProperty("residual_offset_m") double residualOffset) {}
