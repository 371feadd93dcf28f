package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One mode as it is followed from hour to hour.
 *
 * @param name null until it has been seen often enough to be believed
 * @param shape by channel
 */
public record ModeTrack(
    @Nullable String name,
    @JsonProperty("frequency_hz") double frequency,
    Map<String, Double> shape,
    int sightings,
    Instant lastSeen) {}
