package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.assessment.BearingResult;
import org.isowatch.core.assessment.BearingResult.Figure;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.unit.Unit;

/** Every bearing of one layer by name: on plans, and in a table in the order of inspection. */
record BearingSection(ReportText words, BuildingPlots plots, LayerResult layer) {

  /** Empty where no bearing can be singled out, as with one direction's motion. */
  List<BearingResult> route() {
    boolean known = layer.bearings().stream().anyMatch(each -> !Double.isNaN(each.worstRatio()));
    return known && !plots.seesOneDirection(layer)
        ? BearingResult.inspectionRoute(layer.bearings())
        : List.of();
  }

  Markup markup() {
    List<BearingResult> route = route();
    if (route.isEmpty()) {
      return Markup.NONE;
    }
    return Markup.all(
        words.element("h2", "bearings", layer.name()),
        caveats(route).stream().map(caveat -> Markup.of("p", caveat)).toList(),
        new BearingPlans(words, plots.building().plan(), layer.name(), route).markup(),
        Captioned.table(
            words.say("caption.bearings", layer.name()), rows(route), words.say("bearings-note")));
  }

  private List<String> caveats(List<BearingResult> route) {
    List<String> keys = new ArrayList<>();
    if (!route.stream().allMatch(BearingResult::positionKnown)) {
      keys.add("bearings-on-grid");
    }
    if (route.stream().anyMatch(BearingResult::atCentre)) {
      keys.add("bearings-at-centre");
    }
    if (route.stream().anyMatch(each -> each.atLeast() || each.loadsAtLeast())) {
      keys.add("bearings-incomplete");
    }
    return words.sayEach(keys.toArray(String[]::new));
  }

  private List<List<String>> rows(List<BearingResult> route) {
    List<BearingDemand> shown =
        Stream.of(BearingDemand.values())
            .filter(
                demand -> route.stream().anyMatch(each -> Double.isFinite(demand.of(each).value())))
            .toList();
    List<String> headings = new ArrayList<>(words.sayEach("number", "bearing", "position"));
    shown.forEach(demand -> headings.add(words.say("demand." + demand)));
    headings.add(words.say("worst-share"));
    List<List<String>> rows = new ArrayList<>(List.of(headings));
    for (BearingResult bearing : route) {
      List<String> row = new ArrayList<>();
      row.add(Integer.toString(rows.size()));
      row.add(bearing.name());
      row.add(
          words.number(bearing.position().x(), 3)
              + ";\u00A0"
              + words.number(bearing.position().y(), 3));
      shown.forEach(demand -> row.add(cell(demand, bearing)));
      boolean atLeast = bearing.atLeast() || bearing.loadsAtLeast();
      row.add(words.peak(bearing.worstRatio(), Unit.PER_CENT, atLeast));
      rows.add(row);
    }
    return rows;
  }

  private String cell(BearingDemand demand, BearingResult bearing) {
    Figure figure = demand.of(bearing);
    boolean bound = demand.mayBeWorse(bearing) && Double.isFinite(figure.value());
    String mark = demand.isMinimum() ? "≤\u00A0" : "≥\u00A0";
    return (bound ? mark : "") + words.quantity(figure.value(), demand.unit);
  }
}
