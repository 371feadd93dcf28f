package org.isowatch.dashboard.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.assessment.BearingResult;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;

/** What to look at on site, starting where the building moved most, and the place to sign. */
record Checklist(ReportText words, Building building, Assessment assessment) {
  private static final int BEARINGS_NAMED = 4;
  private static final Set<CheckKind> ABOVE_THE_BEARINGS =
      Set.of(
          CheckKind.STOREY_DRIFT,
          CheckKind.STOREY_SHEAR,
          CheckKind.FLOOR_ACCELERATION,
          CheckKind.VERTICAL_ACCELERATION);

  Markup markup() {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.of("", words.say("look-at"), words.element("div.blank", "findings")));
    items().forEach(item -> rows.add(List.of("☐", item, "")));
    return Markup.together(
        words.element("h2", "checklist"),
        Captioned.table(words.say("caption.checklist"), rows, words.say("checklist-note")),
        IssueSection.placeToSign(words, "inspected-by"));
  }

  private List<String> items() {
    List<String> items = new ArrayList<>();
    List<LayerResult> layers = new ArrayList<>(assessment.isolation());
    layers.sort(Comparator.comparingDouble(layer -> -layer.peakDisplacement()));
    for (LayerResult layer : layers) {
      firstBearings(layer).ifPresent(items::add);
      worstCorner(layer).ifPresent(items::add);
      if (Boolean.TRUE.equals(layer.impact())) {
        items.add(impact(layer));
      }
      if (Boolean.TRUE.equals(layer.jammed())) {
        items.add(words.say("item.jammed", layer.name()));
      }
      uplift(layer).ifPresent(items::add);
    }
    items.addAll(yielding());
    Tilt tilt = assessment.tilt();
    if (tilt != null) {
      items.add(words.tilt("item.tilt", tilt));
    }
    if (!building.isolation().isEmpty()) {
      Inspection.ITEMS.stream()
          .filter(key -> !key.equals("station"))
          .forEach(key -> items.add(words.say("item." + key)));
    }
    for (Check check : Check.worstOfEachKind(assessment.checks())) {
      if (ABOVE_THE_BEARINGS.contains(check.name())) {
        items.add(words.say("item." + check.name(), check.where(), words.valueOf(check)));
      }
    }
    items.add(words.say("item.station"));
    return items;
  }

  private Optional<String> firstBearings(LayerResult layer) {
    List<BearingResult> route = new BearingSection(words, plots(), layer).route();
    if (route.isEmpty()) {
      return Optional.empty();
    }
    String first =
        route.stream()
            .limit(BEARINGS_NAMED)
            .map(each -> each.name() + ", " + words.place(building.plan(), each.position()))
            .collect(Collectors.joining("; "));
    return Optional.of(words.say("item.route", layer.name(), first));
  }

  private String impact(LayerResult layer) {
    String item = words.say("item.impact", layer.name());
    List<String> sides = layer.impacts().stream().map(words::sideOf).distinct().toList();
    return sides.isEmpty() ? item : item + " " + words.say("item.sides", String.join(", ", sides));
  }

  /** One direction's motion singles out no corner. */
  private Optional<String> worstCorner(LayerResult layer) {
    boolean twistKnown = !Double.isNaN(layer.peakMoatDisplacement());
    String moved =
        words.quantity(
            twistKnown ? layer.peakMoatDisplacement() : layer.peakDisplacement(), Unit.MILLIMETRE);
    if (plots().seesOneDirection(layer)) {
      return Optional.of(words.say("item.one-direction", layer.name(), moved));
    }
    Point corner = layer.worstCorner();
    if (corner == null) {
      return Optional.empty();
    }
    String key = twistKnown ? "item.corner" : "item.corner-without-twist";
    return Optional.of(words.say(key, words.place(building.plan(), corner), layer.name(), moved));
  }

  /** Empty only if the bearings are known to have stayed well loaded. */
  private Optional<String> uplift(LayerResult layer) {
    List<AxialLoads.Bearing> bearings = new AxialLoadSection(words, plots(), layer).bearings();
    Optional<Check> raised =
        assessment.checks().stream()
            .filter(check -> check.name() == CheckKind.UPLIFT && check.where().equals(layer.name()))
            .filter(check -> check.level() != Severity.NONE)
            .findFirst();
    if (raised.isEmpty() && !Boolean.TRUE.equals(layer.uplift())) {
      return layer.uplift() == null
          ? Optional.of(words.say("item.uplift-not-judged", layer.name()))
          : Optional.empty();
    }
    String item =
        Boolean.TRUE.equals(layer.uplift())
            ? words.say("item.lifted", layer.name())
            : words.say("item.uplift", layer.name(), words.valueOf(raised.orElseThrow()));
    if (bearings.isEmpty() || plots().seesOneDirection(layer)) {
      return Optional.of(item);
    }
    String place = words.place(building.plan(), bearings.get(0).position());
    return Optional.of(item + " " + words.say("item.least-loaded", place));
  }

  private BuildingPlots plots() {
    return new BuildingPlots(words, building, assessment);
  }

  /** Each span that yielded, and then in one item those that could not be judged. */
  private List<String> yielding() {
    List<String> items = new ArrayList<>();
    List<String> notJudged = new ArrayList<>();
    for (DriftResult drift : assessment.drifts()) {
      Boolean elastic = drift.elastic();
      if (elastic == null) {
        notJudged.add(drift.span());
      } else if (!elastic) {
        String worst = words.quantity(drift.worstStoreyRatio(), Unit.PER_CENT);
        items.add(words.say("item.yielded", drift.from(), drift.to(), worst));
      }
    }
    if (!notJudged.isEmpty()) {
      items.add(words.say("item.yield-not-judged", String.join(", ", notJudged)));
    }
    return items;
  }
}
