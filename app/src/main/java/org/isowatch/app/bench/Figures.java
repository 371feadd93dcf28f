package org.isowatch.app.bench;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;

/**
 * What a run measured. Latencies count from the sample that crosses a threshold to its alert at the
 * webhook.
 *
 * @param channels of all buildings together
 * @param keptUp no frame and no crossing was lost, no lag stayed, and the service had no problem
 * @param framesProcessed by both the monitor and the archive
 * @param liveLagS the longest that a record waited for a handler on the way to an alert
 * @param worstAssessedS from the end of the earthquake until the worst-hit tenth had verdicts
 * @param allAssessedS the same for every building; unknown if some had none after five minutes
 * @param aftershockLatencyMaxMs of the crossings that came while assessments were being made
 * @param peakRssMb of the service with its broker, and of the load
 * @param serviceCores used during the earthquake, with the broker's
 */
public record Figures(
    int buildings,
    int channels,
    int seconds,
    boolean keptUp,
    long framesSent,
    long framesProcessed,
    int crossings,
    int crossingsLost,
    @JsonProperty("alert_latency_median_ms") double medianMs,
    @JsonProperty("alert_latency_p99_ms") double p99Ms,
    @JsonProperty("alert_latency_max_ms") double maxMs,
    @JsonProperty("live_lag_max_s") double liveLagS,
    int assessed,
    @JsonProperty("worst_assessed_s") double worstAssessedS,
    @JsonProperty("all_assessed_s") double allAssessedS,
    double aftershockLatencyMaxMs,
    double peakRssMb,
    double serviceCores,
    double loadCores,
    List<String> problems) {}
