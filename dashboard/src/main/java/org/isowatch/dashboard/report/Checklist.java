package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/** What to look at on site, starting where the building moved most, and the place to sign. */
record Checklist(ReportText words, Building building, Assessment assessment) {

  Markup markup() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("", words.say("look-at"), words.element("div.blank", "findings")));
    items().forEach(item -> rows.add(List.of("☐", item, "")));
    List<Markup> lines =
        Stream.of("engineer", "signature", "date")
            .map(key -> words.element("div.signature", key))
            .toList();
    return Markup.together(
        words.element("h2", "checklist"), Markup.table(rows), Markup.columns(lines));
  }

  private List<String> items() {
    List<String> items = new ArrayList<>();
    List<LayerResult> layers = new ArrayList<>(assessment.isolation());
    layers.sort(Comparator.comparingDouble(layer -> -layer.peakDisplacement()));
    for (LayerResult layer : layers) {
      Point corner = layer.worstCorner();
      if (corner != null) {
        boolean twistKnown = !Double.isNaN(layer.peakMoatDisplacement());
        double moved = twistKnown ? layer.peakMoatDisplacement() : layer.peakDisplacement();
        String key = twistKnown ? "item.corner" : "item.corner-without-twist";
        String place = words.place(building.plan(), corner);
        items.add(words.say(key, place, layer.name(), words.quantity(moved, Unit.MILLIMETRE)));
      }
      if (Boolean.TRUE.equals(layer.impact())) {
        items.add(words.say("item.impact", layer.name()));
      }
      if (Boolean.TRUE.equals(layer.jammed())) {
        items.add(words.say("item.jammed", layer.name()));
      }
    }
    if (!building.isolation().isEmpty()) {
      Inspection.ITEMS.stream()
          .filter(key -> !key.equals("station"))
          .forEach(key -> items.add(words.say("item." + key)));
    }
    for (Check check : Check.worstOfEachKind(assessment.checks())) {
      if (Set.of(CheckKind.STOREY_DRIFT, CheckKind.STOREY_SHEAR, CheckKind.FLOOR_ACCELERATION)
          .contains(check.name())) {
        items.add(words.say("item." + check.name(), check.where(), words.valueOf(check)));
      }
    }
    items.add(words.say("item.station"));
    return items;
  }
}
