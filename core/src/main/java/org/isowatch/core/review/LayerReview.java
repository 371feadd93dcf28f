package org.isowatch.core.review;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.design.SimplifiedAnalysis;
import org.isowatch.core.design.Snip2006;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One layer's design values, at its design displacement, beside what the codes give for it.
 *
 * @param stiffness Keff of the whole layer; unknown without masses
 * @param analysis null without a design spectrum, or where there are two layers
 * @param displacement2006 unknown without Cv
 * @param warnings where the file and the codes disagree
 */
public record LayerReview(
    String name,
    @JsonProperty("design_displacement_m") double designDisplacement,
    @JsonProperty("effective_stiffness_n_m") double stiffness,
    @JsonProperty("effective_period_s") double period,
    @JsonProperty("effective_damping") double damping,
    @JsonProperty("simplified_analysis") @Nullable SimplifiedAnalysis analysis,
    double twistFactor,
    @JsonProperty("snip_2006_displacement_m") double displacement2006,
    @JsonProperty("snip_2006_twist_factor") double twistFactor2006,
    List<Condition> conditions,
    List<String> warnings) {

  /** Our tolerance: twice that to which the code iterates. */
  private static final double AGREEMENT = 0.1;

  public static LayerReview of(Building building, IsolationLayer layer) {
    BilinearLaw law = layer.law();
    double design = layer.designDisplacement();
    double period = law.effectivePeriod(design);
    double damping = law.effectiveDamping(design);
    DesignSpectrum spectrum = building.designSpectrum();
    Double coefficient = building.site().seismicCoefficient();
    boolean single = building.isolation().size() == 1;
    SimplifiedAnalysis analysis =
        spectrum != null && single ? SimplifiedAnalysis.of(law, spectrum, design) : null;
    double displacement2006 =
        coefficient != null && single
            ? Snip2006.displacement(coefficient, period, damping)
            : Double.NaN;
    Torsion torsion = Torsion.of(building.plan(), layer);

    List<String> warnings = new ArrayList<>();
    if (analysis != null) {
      disagreement(layer, analysis.displacement(), "the simplified analysis of SN KR 20-03:2025")
          .ifPresent(warnings::add);
    }
    disagreement(layer, displacement2006, "SNiP KR 20-03:2006").ifPresent(warnings::add);
    Double moat = layer.moatClearance();
    if (moat != null && moat < layer.totalDesignDisplacement()) {
      warnings.add(
          "Layer %s: the moat clearance, %s, is less than the total design displacement (6.3.23)."
              .formatted(layer.name(), Unit.MILLIMETRE.format(moat)));
    }
    return new LayerReview(
        layer.name(),
        design,
        law.effectiveStiffness(design) * building.massFrom(building.indexOf(layer.above())),
        period,
        damping,
        analysis,
        torsion.factor(),
        displacement2006,
        torsion.factor2006(),
        Condition.of(building, layer, torsion),
        warnings);
  }

  private static Optional<String> disagreement(
      IsolationLayer layer, double computed, String source) {
    if (!(Math.abs(layer.designDisplacement() - computed) > AGREEMENT * computed)) {
      return Optional.empty();
    }
    String risk =
        layer.designDisplacement() > computed
            ? "Alerts would come late if the file is wrong."
            : "The design earthquake would pass this limit.";
    String given = Unit.MILLIMETRE.format(layer.designDisplacement());
    return Optional.of(
        "Layer %s: the design displacement is %s, but %s gives %s. %s Check it against the design documents."
            .formatted(layer.name(), given, source, Unit.MILLIMETRE.format(computed), risk));
  }
}
