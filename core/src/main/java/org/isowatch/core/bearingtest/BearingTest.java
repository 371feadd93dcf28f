package org.isowatch.core.bearingtest;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a cyclic test of one bearing showed (SN KR 20-03:2025, 5.3.7).
 *
 * @param file the table's name, without its folder
 * @param remarks in the order of their lines
 */
public record BearingTest(
    String file, boolean simulated, Columns columns, List<Cycle> cycles, List<Remark> remarks) {

  /** The headings of the columns that were read. */
  public record Columns(String displacement, String force) {}

  /** The smallest first. */
  @JsonProperty(access = JsonProperty.Access.READ_ONLY)
  public List<AmplitudeStep> amplitudes() {
    return AmplitudeStep.of(cycles);
  }

  /** The change since an earlier test, at each amplitude that both have. */
  public List<StepChange> changesSince(BearingTest earlier) {
    return amplitudes().stream().flatMap(step -> earlier.changeTo(step).stream()).toList();
  }

  /** From this test to a step of a later one; empty if this has no like amplitude. */
  public Optional<StepChange> changeTo(AmplitudeStep later) {
    return amplitudes().stream()
        .filter(step -> AmplitudeStep.areAlike(step.amplitude(), later.amplitude()))
        .min(Comparator.comparingDouble(step -> Math.abs(step.amplitude() - later.amplitude())))
        .map(step -> StepChange.between(step, later));
  }
}
