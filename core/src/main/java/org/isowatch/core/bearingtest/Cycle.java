package org.isowatch.core.bearingtest;

import com.fasterxml.jackson.annotation.JsonProperty;

/**
 * One full cycle of a test. Clauses are those of SN KR 20-03:2025.
 *
 * @param number from 1
 * @param amplitude half the distance between the two peaks
 * @param centre the displacement midway between them
 * @param force half the difference of the forces at the two peaks
 * @param stiffness Keff, that force over the amplitude (3.50, (8.1))
 * @param energy W, the loop's area (8.4)
 * @param damping W / (2π Keff d²), a fraction of critical (8.9); NaN if Keff is next to nothing
 * @param strength F0, half the loop's height at its centre
 * @param postYieldStiffness k2, the slope of the loop's two long sides
 * @param axialForce the mean of its size; NaN if the table has none
 * @param duration NaN if the table has no times
 */
public record Cycle(
    int number,
    int firstLine,
    int lastLine,
    @JsonProperty("amplitude_m") double amplitude,
    @JsonProperty("centre_m") double centre,
    @JsonProperty("force_at_peak_n") double force,
    @JsonProperty("effective_stiffness_n_m") double stiffness,
    @JsonProperty("dissipated_energy_j") double energy,
    @JsonProperty("effective_damping") double damping,
    @JsonProperty("characteristic_strength_n") double strength,
    @JsonProperty("post_yield_stiffness_n_m") double postYieldStiffness,
    @JsonProperty("axial_force_n") double axialForce,
    @JsonProperty("duration_s") double duration) {}
