package org.isowatch.dashboard.report;

import java.util.List;
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Point;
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
            heading,
            source,
            Captioned.table(caption("displacements"), displacements(), displacementNotes())),
        new LayerProperties(words, plots, layer).markup(),
        Markup.together(
            Markup.columns(
                List.of(
                    Captioned.table(caption("work"), work()),
                    Captioned.table(caption("impacts"), impacts())))),
        new AxialLoadSection(words, plots, layer).markup(),
        Captioned.figure(caption("loops"), plots.loops(layer)),
        Captioned.figure(caption("displacement-history"), plots.displacementHistory(layer)),
        new BearingSection(words, plots, layer).markup());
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

  private String[] displacementNotes() {
    return Double.isNaN(layer.peakCornerDisplacement())
        ? new String[] {words.say("no-twist-note")}
        : new String[0];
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

  private List<List<?>> impacts() {
    List<List<?>> rows = words.table("number", "time", "side", "slab-acceleration");
    for (Impact impact : layer.impacts()) {
      rows.add(
          List.of(
              rows.size(),
              words.quantity(impact.time(), Unit.SECOND),
              words.sideOf(impact),
              words.quantity(impact.acceleration(), Unit.G)));
    }
    return rows;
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
