package org.isowatch.dashboard.report;

import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.isowatch.core.ageing.BaselineReset;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.ageing.LayerLife;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Unit;
import org.isowatch.storage.catalogue.EventSummary;
import org.isowatch.storage.series.SeriesStore;

/** The yearly report: the year's verdicts, the modes, the bearings' life and the inspections. */
record YearPages(
    ReportText words, Building building, BuildingHistory history, List<EventSummary> events) {
  private static final int PLOT_HEIGHT = 150;
  private static final double MONTH = 365.2422 * 86_400 / 12;

  Markup markup(int year, Markup issue) {
    return Markup.all(
        words.element("p.quiet", "year.title", Integer.toString(year)),
        Markup.of("h1", building.name()),
        issue,
        history.simulated() ? words.element("p.simulated", "year.simulated") : Markup.NONE,
        shaking(),
        modes(),
        history.life().stream().map(this::life).toList(),
        new BearingLifeSection(words, building.timezone()).log(history.bearingLog(), year),
        creep(),
        inspections(),
        words.element("p.quiet", "not-a-permit"));
  }

  private Markup shaking() {
    List<List<?>> rows = words.table("year.when", "year.verdict", "year.nearest");
    for (EventSummary event : events) {
      if (event.verdict() != Verdict.OK || event.liveLevel() != Severity.NONE) {
        Verdict verdict = Objects.requireNonNullElse(event.verdict(), Verdict.UNKNOWN);
        String worst =
            event.worstCheck() == null ? "–" : event.worstCheck().describe(words.language());
        rows.add(List.of(day(event.start()), words.say("verdict." + verdict), worst));
      }
    }
    long days =
        history.acceleration().stream().mapToLong(level -> level.days().length).max().orElse(0);
    String all = Integer.toString(events.size());
    String listed = Integer.toString(rows.size() - 1);
    Markup counts = words.element("p", "year.event-count", all, listed, Long.toString(days));
    return Markup.all(
        words.element("h2", "year.events"),
        counts,
        Captioned.table(words.say("year.caption.events"), rows));
  }

  private Markup modes() {
    List<String> findings = new ArrayList<>();
    Plot corrected = plot(words.withUnit("year.corrected", Unit.PER_CENT));
    for (Standing.Series mode : history.modes()) {
      findings.add(findingOf(mode));
      TimeSeries shifts = mode.corrected();
      corrected.line(mode.name(), months(shifts.times()), Plot.in(Unit.PER_CENT, shifts.values()));
    }
    for (BaselineReset reset : history.baselineResets()) {
      if (isInYear(reset.time())) {
        findings.add(words.say("year.reset", day(reset.time()), reset.name(), reset.reason()));
      }
    }
    Plot frequency = daily(words.say("year.frequency"), history.frequency());
    String celsius = words.withUnit("year.temperature", Unit.CELSIUS).replace("degC", "°C");
    return Markup.all(
        words.element("h2", "year.modes"),
        history.frequency().isEmpty()
            ? words.element("p", "year.no-modes")
            : Markup.list("ul", findings),
        Captioned.figure(words.say("year.caption.frequency"), frequency.draw()),
        Captioned.figure(words.say("year.caption.corrected"), corrected.draw()),
        Captioned.figure(
            words.say("year.caption.temperature"), daily(celsius, history.temperature()).draw()));
  }

  private String findingOf(Standing.Series mode) {
    Change change = mode.change();
    if (change != null && change.detectedAt().isBefore(history.to())) {
      return day(change.detectedAt()) + ": " + change.describe(words.language());
    }
    Instant until = mode.baselineUntil();
    boolean tested =
        until != null
            && LongStream.of(mode.corrected().times())
                .anyMatch(time -> time >= until.getEpochSecond());
    return tested
        ? words.say("year.steady", mode.name(), words.quantity(mode.smallestStep(), Unit.PER_CENT))
        : words.say("year.learning", mode.name());
  }

  private Markup life(LayerLife life) {
    List<List<?>> rows =
        words.table(
            "year.when",
            "year.peak",
            "year.stiffness",
            "year.damping",
            "year.total.travel",
            "year.residual");
    for (LayerEvent event : life.events()) {
      if (isInYear(event.start())) {
        rows.add(
            List.of(
                day(event.start()),
                words.quantity(event.peak(), Unit.MILLIMETRE),
                words.quantity(event.stiffnessRatio(), Unit.PER_CENT),
                words.quantity(event.damping(), Unit.PER_CENT)
                    + " / "
                    + words.quantity(event.specifiedDamping(), Unit.PER_CENT),
                words.quantity(event.travel(), Unit.METRE),
                words.quantity(event.residualOffset(), Unit.MILLIMETRE)));
      }
    }
    List<List<?>> totals = words.table("year.so-far", "year.value", "year.limit");
    for (LayerLife.Total total : life.totals()) {
      totals.add(
          List.of(
              words.say("year.total." + total.name()),
              (total.atLeast() ? "≥ " : "") + amount(total, total.value()),
              amount(total, total.limit())));
    }
    Markup heading = words.element("h2", "year.life", life.name());
    Instant since = life.since();
    return Markup.all(
        Markup.together(
            heading,
            Captioned.table(words.say("year.caption.layer", life.name()), rows),
            Captioned.table(words.say("year.caption.totals", life.name()), totals),
            since == null ? Markup.NONE : words.element("p", "year.renewed", day(since)),
            forecast(life)),
        new BearingLifeSection(words, building.timezone()).lives(life));
  }

  private Markup forecast(LayerLife life) {
    Instant leaves = life.leavesTolerance();
    if (leaves == null) {
      return words.element("p", "year.no-forecast");
    }
    String rate = words.quantity(life.stiffnessPerYear(), Unit.PER_CENT);
    String tolerance = words.quantity(life.stiffnessTolerance(), Unit.PER_CENT);
    return words.element("p", "year.forecast", rate, tolerance, day(leaves).substring(0, 4));
  }

  private String amount(LayerLife.Total total, double value) {
    return switch (total.name()) {
      case "travel" -> words.quantity(value, Unit.METRE);
      case "energy" -> words.quantity(value, Unit.KILOJOULE);
      default -> words.number(value);
    };
  }

  private Markup creep() {
    Function<BuildingHistory.Creep, String> line =
        each ->
            words.say("year.creep", each.channel(), words.quantity(each.change(), Unit.MILLIMETRE));
    return Markup.list("ul", history.creep().stream().map(line).toList());
  }

  private Markup inspections() {
    List<List<?>> rows = words.table("year.when", "engineer", "year.outcome", "findings");
    for (Inspection visit : history.inspections()) {
      if (isInYear(visit.time())) {
        String outcome = words.say("year.outcome." + Json.wordFor(visit.outcome()));
        Markup findings = Markup.list("ul", findingsOf(visit));
        rows.add(List.of(day(visit.time()), visit.name(), outcome, findings));
      }
    }
    return Markup.together(
        words.element("h2", "year.inspections"),
        rows.size() == 1
            ? words.element("p", "year.no-inspections")
            : Captioned.table(words.say("year.caption.inspections"), rows));
  }

  private List<String> findingsOf(Inspection visit) {
    List<String> findings = new ArrayList<>();
    for (var item : visit.checklist().entrySet()) {
      if (item.getValue() != Inspection.Finding.SOUND) {
        String name = words.say("item." + item.getKey());
        findings.add(words.say("year.finding." + Json.wordFor(item.getValue()), name));
      }
    }
    for (Inspection.Gauging each : visit.measurements()) {
      String length = words.quantity(each.value(), Unit.MILLIMETRE);
      findings.add(words.say("year.measured." + Json.wordFor(each.kind()), each.where(), length));
    }
    if (!visit.notes().isEmpty()) {
      findings.add(visit.notes());
    }
    return findings;
  }

  private Plot daily(String label, List<SeriesStore.Daily> all) {
    Plot plot = plot(label);
    all.forEach(series -> plot.line(series.name(), months(series.days()), series.mean()));
    return plot;
  }

  private Plot plot(String label) {
    return new Plot(words, Picture.FULL, PLOT_HEIGHT, words.say("year.months"), label).xFromZero();
  }

  private double[] months(long[] times) {
    return LongStream.of(times)
        .mapToDouble(time -> Math.max(0, time - history.from().getEpochSecond()) / MONTH)
        .toArray();
  }

  private boolean isInYear(Instant time) {
    return !time.isBefore(history.from()) && time.isBefore(history.to());
  }

  /** With hyphens at which no line breaks. */
  private String day(Instant time) {
    return LocalDate.ofInstant(time, building.timezone()).toString().replace('-', '\u2011');
  }
}
