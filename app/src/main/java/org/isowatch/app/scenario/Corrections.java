package org.isowatch.app.scenario;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/**
 * For each kind of check, the factor by which a model fell short of what an event measured. With
 * them, a model that misses a peak cannot promise a margin that the measurements deny.
 */
record Corrections(Map<CheckKind, Double> factors) {
  static final Corrections NONE = new Corrections(Map.of());

  /** After an impact only displacements are compared: the jolt does not scale with the shaking. */
  static Corrections of(Assessment measured, List<Demand> modelled) {
    boolean impact =
        measured.isolation().stream().anyMatch(layer -> Boolean.TRUE.equals(layer.impact()));
    Map<CheckKind, Double> factors = new EnumMap<>(CheckKind.class);
    for (Check check : measured.checks()) {
      double model =
          modelled.stream()
              .filter(demand -> demand.kind() == check.name())
              .mapToDouble(Demand::ratio)
              .filter(Double::isFinite)
              .max()
              .orElse(0);
      boolean comparable = !impact || check.name().displayUnit() == Unit.MILLIMETRE;
      if (comparable && model > 0 && check.ratio() > model) {
        factors.merge(check.name(), check.ratio() / model, Math::max);
      }
    }
    return new Corrections(factors);
  }

  Demand applyTo(Demand demand) {
    double value = demand.value() * factors.getOrDefault(demand.kind(), 1.0);
    return new Demand(demand.kind(), demand.where(), value, demand.limit(), demand.origin());
  }
}
