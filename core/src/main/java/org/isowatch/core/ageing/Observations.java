package org.isowatch.core.ageing;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one hour of a building's data showed, or what was imported into its record.
 *
 * @param survey of the hour that starts at {@code time}; null for imported values
 */
public record Observations(
    String building,
    Instant time,
    boolean simulated,
    @Nullable ModalSurvey survey,
    List<Measurement> measurements) {}
