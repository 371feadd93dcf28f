package org.isowatch.core.review;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.isowatch.core.building.Bound;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.design.ForceLaw;
import org.isowatch.core.design.SimplifiedAnalysis;
import org.isowatch.core.design.Snip2006;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * One layer's design values, at its design displacement, beside what the codes give for it.
 *
 * @param stiffness Keff of the whole layer; unknown without masses
 * @param analysis with the lower bound properties (7.5.3); null without a design spectrum, or where
 *     there are two layers
 * @param displacement2006 unknown without Cv
 * @param warnings where the file and the codes disagree
 * @param simpleAnalysis the same analysis with the damping correction (7.10)
 * @param shearShare the layer's shear over the weight, with the upper bound properties (7.5.2);
 *     unknown without the analysis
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
    List<String> warnings,
    @JsonProperty("simplified_analysis_by_7_10") @Nullable SimplifiedAnalysis simpleAnalysis,
    double shearShare,
    boolean hasBounds) {

  /** With no second analysis and no bounds. */
  public LayerReview(
      String name,
      double designDisplacement,
      double stiffness,
      double period,
      double damping,
      @Nullable SimplifiedAnalysis analysis,
      double twistFactor,
      double displacement2006,
      double twistFactor2006,
      List<Condition> conditions,
      List<String> warnings) {
    this(
        name,
        designDisplacement,
        stiffness,
        period,
        damping,
        analysis,
        twistFactor,
        displacement2006,
        twistFactor2006,
        conditions,
        warnings,
        null,
        Double.NaN,
        false);
  }

  public static LayerReview of(Building building, IsolationLayer layer) {
    ForceLaw law = layer.forceLaw();
    ForceLaw softest = layer.at(Bound.LOWER).forceLaw();
    double design = layer.designDisplacement();
    boolean single = building.isolation().size() == 1;
    DesignSpectrum spectrum = single ? building.designSpectrum() : null;
    SimplifiedAnalysis analysis =
        spectrum == null ? null : SimplifiedAnalysis.of(softest, spectrum, design);
    SimplifiedAnalysis simple =
        spectrum == null
            ? null
            : SimplifiedAnalysis.withSimpleCorrection(softest, spectrum, design);
    Double coefficient = building.site().seismicCoefficient();
    double displacement2006 =
        coefficient != null && single
            ? Snip2006.displacement(
                coefficient, softest.effectivePeriod(design), softest.effectiveDamping(design))
            : Double.NaN;
    Torsion torsion = Torsion.of(building.plan(), layer);

    DesignWarnings warnings = new DesignWarnings(building, layer);
    if (analysis != null && simple != null) {
      warnings.compare(
          "the simplified analysis of SN KR 20-03:2025",
          analysis.displacement(),
          simple.displacement());
    }
    warnings.compare("SNiP KR 20-03:2006", displacement2006, displacement2006);
    warnings.checkRoomForTwist(torsion.factor());
    warnings.checkRubber(torsion.factor());
    warnings.checkSite();
    return new LayerReview(
        layer.name(),
        design,
        law.effectiveStiffness(design) * building.massFrom(building.indexOf(layer.above())),
        law.effectivePeriod(design),
        law.effectiveDamping(design),
        analysis,
        torsion.factor(),
        displacement2006,
        torsion.factor2006(),
        Condition.of(building, layer, torsion),
        warnings.all(),
        simple,
        spectrum == null ? Double.NaN : shearShare(layer, spectrum),
        layer.hasBounds());
  }

  private static double shearShare(IsolationLayer layer, DesignSpectrum spectrum) {
    ForceLaw stiffest = layer.at(Bound.UPPER).forceLaw();
    double displacement =
        SimplifiedAnalysis.of(stiffest, spectrum, layer.designDisplacement()).displacement();
    return stiffest.effectiveStiffness(displacement) * displacement / Unit.GRAVITY;
  }
}
