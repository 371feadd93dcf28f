package org.isowatch.dashboard.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.isowatch.core.ageing.BearingLife;
import org.isowatch.core.ageing.BearingLog;
import org.isowatch.core.ageing.BearingReplacement;
import org.isowatch.core.ageing.LayerLife;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** The yearly report's single bearings: the life of each, and the year's replacements and tests. */
record BearingLifeSection(ReportText words, ZoneId zone) {

  Markup lives(LayerLife layer) {
    if (layer.events().isEmpty() && !any(layer, life -> life.since() != null)) {
      return Markup.NONE;
    }
    List<List<?>> rows =
        words.table(
            "year.bearing",
            "year.replaced",
            "year.bearing-events",
            "year.peak",
            "year.strain",
            "year.total.travel",
            "year.total.cycles");
    for (BearingLife life : layer.bearings()) {
      String bound = life.peakAtLeast() ? "≥ " : "";
      LayerLife.Total travel = life.totals().get(0);
      LayerLife.Total cycles = life.totals().get(1);
      rows.add(
          List.of(
              life.name(),
              life.since() == null ? "–" : day(LocalDate.ofInstant(life.since(), zone)),
              life.events()
                  + (life.estimatedEvents() > 0 ? " (" + life.estimatedEvents() + ")" : ""),
              bound + words.quantity(life.peak(), Unit.MILLIMETRE),
              Double.isNaN(life.peakShearStrain())
                  ? "–"
                  : bound + words.quantity(life.peakShearStrain(), Unit.PER_CENT),
              marks(travel) + words.quantity(travel.value(), Unit.METRE),
              marks(cycles) + words.number(cycles.value())));
    }
    List<String> notes = new ArrayList<>();
    if (any(layer, BearingLife::isSpent)) {
      notes.add(words.say("year.bearing-spent"));
    }
    if (any(layer, life -> life.estimatedEvents() > 0)) {
      notes.add(words.say("year.bearing-estimated"));
    }
    if (any(layer, BearingLife::atCentre)) {
      notes.add(words.say("year.bearing-at-centre"));
    }
    return Captioned.table(
        words.say("year.caption.bearings", layer.name()), rows, notes.toArray(String[]::new));
  }

  private static boolean any(LayerLife layer, Predicate<BearingLife> condition) {
    return layer.bearings().stream().anyMatch(condition);
  }

  private static String marks(LayerLife.Total total) {
    return (total.isSpent() ? "▲ " : "") + (total.atLeast() ? "≥ " : "");
  }

  /** Nothing if the year has neither. */
  Markup log(BearingLog log, int year) {
    List<List<?>> replaced = replacements(log, year);
    List<List<?>> tested = tests(log, year);
    if (replaced.size() == 1 && tested.size() == 1) {
      return Markup.NONE;
    }
    return Markup.together(
        words.element("h2", "year.bearing-log"),
        Captioned.table(words.say("year.caption.replacements"), replaced),
        Captioned.table(words.say("year.caption.tests"), tested, words.say("year.tests-about")));
  }

  private List<List<?>> replacements(BearingLog log, int year) {
    record Work(LocalDate date, String layer, String name, String notes) {}
    Map<Work, List<String>> works = new LinkedHashMap<>();
    for (BearingReplacement each : log.replacements()) {
      if (each.date().getYear() == year) {
        works
            .computeIfAbsent(
                new Work(each.date(), each.layer(), each.name(), each.notes()),
                work -> new ArrayList<>())
            .add(0, each.bearing());
      }
    }
    List<List<?>> rows = words.table("year.when", "year.bearings", "year.entered-by", "year.notes");
    works.forEach(
        (work, bearings) ->
            rows.add(
                List.of(
                    day(work.date),
                    work.layer + ": " + String.join(", ", bearings),
                    work.name,
                    work.notes)));
    return rows;
  }

  private List<List<?>> tests(BearingLog log, int year) {
    List<List<?>> rows =
        words.table(
            "year.when",
            "year.bearing",
            "year.test.amplitude",
            "year.test.stiffness",
            "year.test.damping",
            "year.test.since-first");
    for (BearingLog.Tested test : log.tests()) {
      if (test.date().getYear() == year) {
        String label =
            test.bearing() + (test.simulated() ? " · " + words.say("simulated-short") : "");
        for (BearingLog.Step step : test.amplitudes()) {
          rows.add(
              List.of(
                  day(test.date()),
                  label,
                  words.quantity(step.mean().amplitude(), Unit.MILLIMETRE),
                  words.quantity(step.mean().stiffness(), Unit.KILONEWTON_PER_METRE),
                  words.quantity(step.mean().damping(), Unit.PER_CENT),
                  change(step.first())));
        }
      }
    }
    return rows;
  }

  private String change(BearingLog.@Nullable Since since) {
    return since == null
        ? "–"
        : words.say(
            "year.test.change",
            signed(since.change().stiffnessChange()),
            signed(since.change().dampingChange()),
            day(since.date()));
  }

  private String signed(double share) {
    double rounded = Math.rint(1000 * share) / 1000;
    return (rounded > 0 ? "+" : "") + words.quantity(rounded, Unit.PER_CENT);
  }

  /** With hyphens at which no line breaks. */
  private static String day(LocalDate date) {
    return date.toString().replace('-', '\u2011');
  }
}
