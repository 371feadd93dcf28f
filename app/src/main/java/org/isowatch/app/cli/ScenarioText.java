package org.isowatch.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.app.scenario.Forecast;
import org.isowatch.app.scenario.LastShaking;
import org.isowatch.app.scenario.Margin;
import org.isowatch.app.scenario.MonitoredProperties;
import org.isowatch.app.scenario.PropertySet;
import org.isowatch.app.scenario.Suite;
import org.isowatch.app.scenario.SuiteResponse;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.text.Language;
import org.isowatch.core.text.Phrasebook;
import org.isowatch.core.unit.Unit;
import org.isowatch.dashboard.report.ReportText;

/** A forecast for the terminal. */
final class ScenarioText {
  private final Language language;
  private final Phrasebook sentences;
  private final PrintWriter out;

  ScenarioText(Language language, PrintWriter out) {
    this.language = language;
    this.sentences = Phrasebook.beside(Forecast.class, language.code());
    this.out = out;
  }

  String say(String key, String... parts) {
    return sentences.say(key, parts);
  }

  void print(Building building, Forecast forecast) {
    out.println(building.name() + ". " + say("label"));
    if (forecast.monitored() != null) {
      print(forecast.monitored());
    }
    if (forecast.designEarthquake() != null) {
      print(forecast.designEarthquake(), forecast.properties());
    }
    if (forecast.lastShaking() != null) {
      print(forecast.lastShaking());
    }
    TerminalTable.printList(
        out,
        say("notes"),
        Stream.concat(
                forecast.notes().stream().map(note -> say("note." + note)),
                Stream.of(say("note.model")))
            .toList());
  }

  private void print(MonitoredProperties monitored) {
    for (MonitoredProperties.Layer layer : monitored.layers()) {
      out.println(
          say(
                  "monitored",
                  layer.name(),
                  percent(layer.strengthFactor()),
                  percent(layer.stiffnessFactor()),
                  language.quantity(layer.peak(), Unit.MILLIMETRE))
              + simulated(monitored.simulated()));
    }
  }

  private void print(SuiteResponse response, List<PropertySet> properties) {
    List<SuiteResponse.Row> rows =
        response.checks().stream().filter(SuiteResponse.Row::governing).toList();
    String reached = names(rows.stream().filter(ScenarioText::isReached));
    String reachedBySome =
        names(rows.stream().filter(row -> !isReached(row) && isReachedByAny(row)));
    Suite suite = response.suite();
    out.println();
    out.println(say("design"));
    if (!suite.complies()) {
      out.println(say("suite.fails"));
    }
    if (suite.overstates()) {
      out.println(say("suite.overstates", language.number(suite.greatestSpectrumRatio())));
    }
    out.println(reached.isEmpty() ? say("design.within") : say("design.reached", reached));
    if (!reachedBySome.isEmpty()) {
      out.println(say("design.some", reachedBySome));
    }
    if (rows.stream()
        .anyMatch(row -> row.name() == CheckKind.MOAT_CLEARANCE && isReachedByAny(row))) {
      out.println(say("design.impact"));
    }
    out.println(
        say(
            suite.usesMean() ? "design.mean" : "design.worst",
            Integer.toString(suite.records().size())));
    TerminalTable table =
        new TerminalTable(
            cells(
                properties.stream().map(set -> say("properties." + set)),
                say("column.check"),
                say("column.where"),
                say("column.limit")));
    for (SuiteResponse.Row row : rows) {
      Unit unit = row.name().displayUnit();
      String limit =
          row.origin() == null
              ? say("no-limit")
              : language.quantity(row.limit(), unit) + ", " + say("origin." + row.origin());
      table.row(
          cells(
              row.figures().stream().map(figure -> cell(figure, unit, suite)),
              say("check." + row.name()),
              row.where(),
              limit));
    }
    table.row(
        cells(
            response.baseShears().stream().map(each -> force(each.shear())),
            say("base-shear"),
            "",
            ""));
    boolean compared = !Double.isNaN(response.fixedBaseShear());
    if (compared) {
      table.row(
          cells(
              response.baseShears().stream().map(each -> language.number(each.reduction())),
              say("reduction"),
              "",
              ""));
    }
    table.print(out);
    out.println(say("design.key"));
    if (compared) {
      out.println(say("design.fixed", force(response.fixedBaseShear())));
    }
    print(suite);
  }

  private static boolean isReached(SuiteResponse.Row row) {
    return row.figures().stream().anyMatch(figure -> figure.ratio() >= 1);
  }

  private static boolean isReachedByAny(SuiteResponse.Row row) {
    return row.figures().stream().anyMatch(figure -> figure.recordsOverLimit() > 0);
  }

  private String names(Stream<SuiteResponse.Row> rows) {
    return rows.map(row -> say("check." + row.name())).collect(Collectors.joining("; "));
  }

  private static String[] cells(Stream<String> figures, String... first) {
    return Stream.concat(Stream.of(first), figures).toArray(String[]::new);
  }

  private String cell(SuiteResponse.Figure figure, Unit unit, Suite suite) {
    return language.quantity(figure.value(), unit)
        + (Double.isNaN(figure.ratio()) ? "" : " (" + percent(figure.ratio()) + ")")
        + (figure.recordsOverLimit() > 0
            ? ", "
                + say(
                    "over-limit",
                    Integer.toString(figure.recordsOverLimit()),
                    Integer.toString(suite.records().size()))
            : "");
  }

  private void print(Suite suite) {
    TerminalTable records =
        new TerminalTable(say("column.record"), say("column.scale"), say("column.duration"));
    for (Suite.Member member : suite.records()) {
      records.row(
          member.artificial() ? say("artificial", member.name()) : member.name(),
          language.number(member.scale()),
          language.quantity(member.effectiveDuration(), Unit.SECOND));
    }
    records.print(out);
    TerminalTable conditions =
        new TerminalTable(say("column.condition"), say("column.value"), say("column.required"), "");
    for (Suite.Condition condition : suite.conditions()) {
      conditions.row(
          say("condition." + condition.name()),
          language.number(condition.value()),
          language.number(condition.required()),
          say(condition.met() ? "met" : "not-met"));
    }
    conditions.print(out);
    out.println(
        say(
            "suite.range",
            language.number(suite.shortestPeriod()),
            language.number(suite.longestPeriod())));
    if (!Double.isNaN(suite.extendedFrom())) {
      out.println(say("suite.extended", language.number(suite.extendedFrom())));
    }
  }

  private void print(LastShaking shaking) {
    out.println();
    out.println(say("shaking") + simulated(shaking.simulated()));
    if (shaking.measured() != null) {
      out.println(say("shaking.measured", shaking.measured().describe(language)));
    }
    ModelLines model = new ModelLines(ReportText.in(language), shaking.model());
    if (shaking.absent() != null) {
      model.print(out);
      return;
    }
    out.println(say("shaking.pga", language.quantity(shaking.peakAcceleration(), Unit.G)));
    TerminalTable margins =
        new TerminalTable(
            say("column.properties"),
            say("column.factor"),
            say("column.first"),
            say("column.where"));
    for (Margin margin : shaking.margins()) {
      margins.row(
          say("properties." + margin.properties()),
          (margin.atLeast() ? "> " : "") + language.number(margin.factor()),
          say("check." + margin.name()) + " (" + say("origin." + margin.origin()) + ")",
          margin.where());
    }
    margins.print(out);
    out.println(say("shaking.corrected"));
    if (shaking.margins().stream().anyMatch(margin -> margin.factor() < 1)) {
      out.println(say("shaking.spent"));
    }
    out.println();
    model.print(out);
  }

  private String simulated(boolean simulated) {
    return simulated ? " " + say("simulated") : "";
  }

  private String force(double newtons) {
    return language.quantity(newtons, Unit.KILONEWTON);
  }

  private String percent(double ratio) {
    return language.quantity(ratio, Unit.PER_CENT);
  }
}
