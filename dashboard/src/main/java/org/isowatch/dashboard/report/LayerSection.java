package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Point;
import org.isowatch.core.design.BilinearLaw;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** One isolation layer, for the engineer. */
record LayerSection(
    ReportText words, BuildingPlots plots, LayerResult layer, LiveSummary.Layer live) {

  Markup markup() {
    Markup heading = words.element("h2", "layer", layer.name());
    if (Double.isNaN(layer.peakDisplacement())) {
      return Markup.all(heading, words.element("p", "layer-unknown"));
    }
    Markup source = words.element("p", "source." + Json.wordFor(layer.source()));
    return Markup.all(
        Markup.together(
            heading, source, Captioned.table(caption("displacements"), displacements())),
        Markup.together(
            Markup.columns(
                List.of(
                    Captioned.table(caption("law"), law(), lawNotes()),
                    Captioned.table(caption("work"), work())))),
        new AxialLoadSection(words, plots, layer).markup(),
        Captioned.figure(caption("loops"), plots.loops(layer)),
        Captioned.figure(caption("displacement-history"), plots.displacementHistory(layer)));
  }

  private String caption(String key) {
    return words.say("caption." + key, layer.name());
  }

  private List<List<String>> displacements() {
    return List.of(
        words.sayEach("peak-displacement", "final", "uncertainty", "live", "where"),
        displacement(
            "at-centre",
            layer.peakDisplacement(),
            layer.uncertainty(),
            live.peakDisplacement(),
            null),
        displacement(
            "at-bearing",
            layer.peakCornerDisplacement(),
            layer.cornerUncertainty(),
            live.peakCornerDisplacement(),
            layer.worstBearing()),
        displacement(
            "at-moat",
            layer.peakMoatDisplacement(),
            layer.moatUncertainty(),
            Double.NaN,
            layer.worstCorner()));
  }

  private List<String> displacement(
      String key, double value, double uncertainty, double liveValue, @Nullable Point place) {
    return List.of(
        words.say(key),
        words.quantity(value, Unit.MILLIMETRE),
        words.margin(uncertainty, Unit.MILLIMETRE),
        words.quantity(liveValue, Unit.MILLIMETRE),
        place == null || Double.isNaN(value) ? "" : words.place(plots.building().plan(), place));
  }

  private List<List<String>> law() {
    LayerResult.Stiffness fitted = layer.stiffness();
    Building building = plots.building();
    BilinearLaw specified =
        plots
            .layerOf(layer)
            .filter(each -> each.forceLaw().isBilinear() && !isShapeAssumed())
            .map(each -> each.law().times(building.massFrom(building.indexOf(each.above()))))
            .orElse(new BilinearLaw(Double.NaN, Double.NaN, Double.NaN));
    return List.of(
        words.sayEach("at-peak", "fitted", isShapeAssumed() ? "expected" : "specified"),
        pair("effective-period", fitted.period(), fitted.specifiedPeriod(), Unit.SECOND),
        pair("effective-damping", fitted.damping(), fitted.specifiedDamping(), Unit.PER_CENT),
        pair("effective-stiffness", fitted.ratio(), 1, Unit.PER_CENT),
        pair("strength", fitted.strength(), specified.strength(), Unit.KILONEWTON),
        pair(
            "post-yield-stiffness",
            fitted.postYieldStiffness(),
            specified.postYieldStiffness(),
            Unit.KILONEWTON_PER_MILLIMETRE));
  }

  private String[] lawNotes() {
    List<String> notes = new ArrayList<>();
    if (isShapeAssumed()) {
      notes.add(words.say("expected-note"));
    }
    if (Boolean.TRUE.equals(layer.impact())) {
      notes.add(words.say("law-after-impact"));
    }
    return notes.toArray(String[]::new);
  }

  private boolean isShapeAssumed() {
    return plots
        .layerOf(layer)
        .filter(each -> each.assumed().contains(IsolationLayer.Default.LOOP_SHAPE))
        .isPresent();
  }

  /** After an impact the loops hold the wall's force too, and say nothing of the bearings. */
  private List<String> pair(String key, double fitted, double specified, Unit unit) {
    double shown = Boolean.TRUE.equals(layer.impact()) ? Double.NaN : fitted;
    return List.of(words.say(key), words.quantity(shown, unit), words.quantity(specified, unit));
  }

  private List<List<String>> work() {
    return List.of(
        List.of(words.say("during-event"), ""),
        List.of(words.say("impact"), words.answer(layer.impact())),
        List.of(words.say("jammed"), words.answer(layer.jammed())),
        List.of(words.say("uplift"), words.answer(layer.uplift())),
        List.of(words.say("twist"), words.number(1000 * layer.peakTwist())),
        List.of(words.say("travel"), words.quantity(layer.travel(), Unit.METRE)),
        List.of(words.say("cycles"), words.number(layer.cycles())),
        List.of(words.say("energy"), words.quantity(layer.dissipatedEnergy(), Unit.KILOJOULE)),
        List.of(
            words.say("residual"),
            Double.isNaN(layer.residualOffset())
                ? words.say("not-measured")
                : words.quantity(layer.residualOffset(), Unit.MILLIMETRE)));
  }
}
