package org.isowatch.core.bearingtest;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The means of a test's cycles of one amplitude.
 *
 * @param cycles their numbers
 */
public record AmplitudeStep(
    List<Integer> cycles,
    @JsonProperty("amplitude_m") double amplitude,
    @JsonProperty("effective_stiffness_n_m") double stiffness,
    @JsonProperty("dissipated_energy_j") double energy,
    @JsonProperty("effective_damping") double damping,
    @JsonProperty("characteristic_strength_n") double strength,
    @JsonProperty("post_yield_stiffness_n_m") double postYieldStiffness) {

  /** Ours. Keff goes at most inversely as the amplitude, so it differs by no more than this. */
  private static final double LIKE = 0.05;

  /** The smallest amplitude first. */
  static List<AmplitudeStep> of(List<Cycle> cycles) {
    List<List<Cycle>> groups = new ArrayList<>();
    double smallest = Double.NaN;
    for (Cycle cycle :
        cycles.stream().sorted(Comparator.comparingDouble(Cycle::amplitude)).toList()) {
      if (!areAlike(smallest, cycle.amplitude())) {
        smallest = cycle.amplitude();
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(cycle);
    }
    return groups.stream().map(AmplitudeStep::meanOf).toList();
  }

  static boolean areAlike(double amplitude, double other) {
    return Math.abs(amplitude - other) <= LIKE * Math.max(amplitude, other);
  }

  private static AmplitudeStep meanOf(List<Cycle> cycles) {
    return new AmplitudeStep(
        cycles.stream().map(Cycle::number).sorted().toList(),
        mean(cycles, Cycle::amplitude),
        mean(cycles, Cycle::stiffness),
        mean(cycles, Cycle::energy),
        mean(cycles, Cycle::damping),
        mean(cycles, Cycle::strength),
        mean(cycles, Cycle::postYieldStiffness));
  }

  private static double mean(List<Cycle> cycles, ToDoubleFunction<Cycle> value) {
    return cycles.stream().mapToDouble(value).average().orElseThrow();
  }
}
