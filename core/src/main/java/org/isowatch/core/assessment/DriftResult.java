package org.isowatch.core.assessment;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/**
 * The peak drift between consecutive instrumented levels, over the height between them.
 *
 * @param uncertainty half the width of its 95 % interval; unknown if data was lost
 * @param worstStoreyRatio how bad one storey of the span may be, if all the yielding is in it
 * @param elastic whether the storeys stayed elastic (6.2.7); null when that could not be judged
 * @param ductility that storey's drift over the elastic part of it
 */
public record DriftResult(
    String from,
    String to,
    double peakRatio,
    @JsonProperty("peak_ratio_uncertainty") double uncertainty,
    @Nullable ErrorBudget errorBudget,
    double worstStoreyRatio,
    @Nullable Boolean elastic,
    double ductility) {
  /** With nothing known but the peak. */
  public DriftResult(String from, String to, double peakRatio) {
    this(from, to, peakRatio, Double.NaN, null, Double.NaN, null, Double.NaN);
  }

  /** The two levels, as the span's check names them. */
  @ApiStatus.Internal
  public String span() {
    return from + "–" + to;
  }
}
