package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What one stretch of ambient vibration shows.
 *
 * @param channels in the order of the shapes
 * @param modes lowest first
 * @param tones steady frequencies, as of machines, which are no modes
 * @param notes why channels were left out, or no mode was found
 */
public record ModalSurvey(
    List<String> channels,
    @JsonProperty("duration_s") double duration,
    boolean simulated,
    List<Mode> modes,
    @JsonProperty("tones_hz") double[] tones,
    List<String> notes) {}
