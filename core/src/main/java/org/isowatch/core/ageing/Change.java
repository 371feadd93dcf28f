package org.isowatch.core.ageing;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;

/**
 * A frequency that has left its baseline, by more than temperature and scatter explain.
 *
 * @param shift of the frequency, as a share of what the baseline expects, when it was detected
 * @param uncertainty half the width of the shift's 95 % interval
 * @param latestShift the same at the end of the series
 */
public record Change(
    String series,
    Instant detectedAt,
    Kind kind,
    double shift,
    @JsonProperty("shift_uncertainty") double uncertainty,
    double latestShift) {

  /** How the change came. */
  public enum Kind {
    @JsonProperty("step")
    STEP,
    @JsonProperty("drift")
    DRIFT
  }

  /** Stiffness goes as the square of frequency. */
  @JsonProperty
  public double stiffnessShift() {
    return (1 + shift) * (1 + shift) - 1;
  }

  public String describe(Language language) {
    String key = "ageing." + Json.wordFor(kind) + (shift > 0 ? "-up" : "-down");
    return language.say(
        key,
        series,
        language.quantity(Math.abs(shift), Unit.PER_CENT),
        language.quantity(uncertainty, Unit.PER_CENT),
        language.quantity(Math.abs(stiffnessShift()), Unit.PER_CENT));
  }
}
