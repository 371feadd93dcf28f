package org.isowatch.dashboard.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isowatch.core.assessment.BearingResult;
import org.isowatch.core.building.Plan;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.unit.Unit;
import org.isowatch.dashboard.report.PlanDrawing.Mark;
import org.isowatch.dashboard.report.PlanDrawing.Style;
import org.isowatch.dashboard.report.PlanDrawing.Symbol;

/**
 * Plans of one layer's bearings, each marked by how near it came to a limit.
 *
 * @param route the bearings in the order of inspection
 */
record BearingPlans(ReportText words, Plan plan, String layer, List<BearingResult> route) {
  /** With more, the labels would hide each other, so only the worst get one. */
  private static final int MOST_NAMES = 120;

  private static final int MOST_SHARES = 48;
  private static final int LABELS_IN_A_CROWD = 8;
  private static final Thresholds BANDS = Thresholds.DEFAULT;

  Markup markup() {
    List<Markup> figures = new ArrayList<>();
    for (BearingDemand demand : BearingDemand.values()) {
      if (route.stream().anyMatch(bearing -> Double.isFinite(demand.of(bearing).ratio()))) {
        figures.add(figureOf(demand));
      }
    }
    List<Markup> rows = new ArrayList<>();
    for (int index = 0; index < figures.size(); index += 2) {
      Markup second = index + 1 < figures.size() ? figures.get(index + 1) : Markup.NONE;
      rows.add(Markup.together(Markup.columns(List.of(figures.get(index), second))));
    }
    return Markup.all(overview(), rows);
  }

  private Markup overview() {
    int named = route.size() > MOST_NAMES ? LABELS_IN_A_CROWD : route.size();
    List<Mark> marks = new ArrayList<>();
    for (BearingResult bearing : route) {
      Style style = styleOf(bearing.worstRatio(), bearing.atLeast() || bearing.loadsAtLeast());
      String name = marks.size() < named ? bearing.name() : "";
      marks.add(new Mark(name, bearing.position(), style, null));
    }
    String caption = words.say("caption.bearings-plan", layer);
    return Captioned.figure(
        caption, List.of(new PlanDrawing(words, plan, marks, Picture.FULL).draw(caption)));
  }

  private Markup figureOf(BearingDemand demand) {
    List<BearingResult> worstFirst =
        route.stream()
            .sorted(
                Comparator.comparingDouble((BearingResult each) -> demand.of(each).ratio())
                    .reversed())
            .toList();
    int labelled = route.size() > MOST_SHARES ? LABELS_IN_A_CROWD : route.size();
    List<Mark> marks = new ArrayList<>();
    for (BearingResult bearing : worstFirst) {
      double ratio = demand.of(bearing).ratio();
      // Rounded down, so that 100 is never shown for a limit that was not reached.
      String share = Double.isFinite(ratio) ? Long.toString((long) (100 * ratio)) : "";
      Style style = styleOf(ratio, demand.mayBeWorse(bearing));
      marks.add(new Mark(marks.size() < labelled ? share : "", bearing.position(), style, null));
    }
    String caption = words.say("caption.bearings." + demand, limitsOf(demand));
    return Captioned.figure(
        caption, List.of(new PlanDrawing(words, plan, marks, Picture.HALF).draw(caption)));
  }

  private String limitsOf(BearingDemand demand) {
    Set<String> limits =
        route.stream()
            .map(demand::of)
            .filter(figure -> figure.origin() != null)
            .map(figure -> words.limit(figure.limit(), demand.unit, figure.origin()))
            .collect(Collectors.toSet());
    return limits.stream().sorted().collect(Collectors.joining("; "));
  }

  /** A low share that rests on part of the record is not shown as low. */
  private Style styleOf(double ratio, boolean mayBeWorse) {
    String watch = words.quantity(BANDS.watch(), Unit.PER_CENT);
    String warning = words.quantity(BANDS.warning(), Unit.PER_CENT);
    return switch (BANDS.severityOf(ratio)) {
      case ALARM -> new Style(words.say("band.reached"), Symbol.SQUARE, new Color(0xb91c1c));
      case WARNING ->
          new Style(words.say("band.from", warning), Symbol.TRIANGLE, new Color(0xe8890c));
      case WATCH -> new Style(words.say("band.from", watch), Symbol.DIAMOND, new Color(0x7c6400));
      case NONE ->
          mayBeWorse || Double.isNaN(ratio)
              ? new Style(words.say("band.unknown"), Symbol.CROSS, new Color(0x4b5563))
              : new Style(words.say("band.under", watch), Symbol.CIRCLE, Plot.FIRST);
    };
  }
}
