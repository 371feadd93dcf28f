package org.isowatch.dashboard.report;

import java.util.Comparator;
import java.util.List;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.Point;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/** A layer's overturning moment, and its least and most loaded bearings. */
record AxialLoadSection(ReportText words, BuildingPlots plots, LayerResult layer) {

  /** The least loaded first; empty unless the load of every bearing is known. */
  List<AxialLoads.Bearing> bearings() {
    AxialLoads loads = layer.axialLoads();
    if (loads == null
        || upliftChecks().stream().anyMatch(check -> Double.isNaN(check.value()))
        || loads.bearings().stream()
            .anyMatch(each -> Double.isNaN(each.leastShare() + each.greatestShare()))) {
      return List.of();
    }
    return loads.bearings().stream()
        .sorted(Comparator.comparingDouble(AxialLoads.Bearing::leastShare))
        .toList();
  }

  Markup markup() {
    AxialLoads loads = layer.axialLoads();
    List<AxialLoads.Bearing> bearings = bearings();
    if (loads == null || bearings.isEmpty()) {
      return words.element("p", "axial-unknown");
    }
    AxialLoads.Bearing least = bearings.get(0);
    AxialLoads.Bearing most =
        bearings.stream()
            .max(Comparator.comparingDouble(AxialLoads.Bearing::greatestShare))
            .orElseThrow();
    List<List<?>> rows = words.table("axial-load", "of-load-at-rest", "force", "where");
    rows.add(row("least-loaded", least.leastShare(), least.least(), least.position()));
    rows.add(row("most-loaded", most.greatestShare(), most.greatest(), most.position()));
    return Markup.together(
        Captioned.table(words.say("caption.axial", layer.name()), rows),
        Double.isNaN(loads.overturningMoment())
            ? words.element("p", "overturning-unknown")
            : words.element("p", "overturning", words.number(loads.overturningMoment() / 1e6)),
        loads.includesVertical() ? Markup.NONE : words.element("p", "axial-without-vertical"),
        plots.seesOneDirection(layer) ? words.element("p", "axial-one-direction") : Markup.NONE,
        upliftChecks().stream().anyMatch(Check::atLeast)
            ? words.element("p", "axial-incomplete")
            : Markup.NONE,
        words.element("p.quiet", "axial-note"));
  }

  private List<Check> upliftChecks() {
    return plots.assessment().checks().stream()
        .filter(check -> check.name() == CheckKind.UPLIFT && check.where().equals(layer.name()))
        .toList();
  }

  private List<String> row(String key, double share, double force, Point position) {
    return List.of(
        words.say(key),
        words.quantity(share, Unit.PER_CENT),
        words.quantity(force, Unit.KILONEWTON),
        plots.seesOneDirection(layer) ? "–" : words.place(plots.building().plan(), position));
  }
}
