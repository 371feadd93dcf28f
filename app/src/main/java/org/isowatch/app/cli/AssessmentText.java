package org.isowatch.app.cli;

import java.io.PrintWriter;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.ErrorBudget;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.Impact;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Narrative;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;
import org.isowatch.dashboard.report.ReportText;
import org.jspecify.annotations.Nullable;

/** An assessment as a terminal shows it, in the report's words. */
final class AssessmentText {
  private final Assessment assessment;
  private final Language language;
  private final ReportText words;

  private AssessmentText(Assessment assessment, Language language) {
    this.assessment = assessment;
    this.language = language;
    this.words = ReportText.in(language);
  }

  static void print(Building building, Assessment assessment, Language language, PrintWriter out) {
    new AssessmentText(assessment, language).print(building.name(), out);
  }

  private void print(String name, PrintWriter out) {
    Narrative narrative = assessment.narrative(language);
    out.println(assessment.simulated() ? words.say("terminal.simulated", name) : name);
    out.println(words.say("terminal.verdict", words.say("terminal." + assessment.verdict())));
    TerminalTable.printList(out, words.say("why"), narrative.reasons());
    checks().print(out);
    for (int index = 0; index < assessment.isolation().size(); index++) {
      layer(assessment.isolation().get(index), assessment.live().isolation().get(index)).print(out);
    }
    if (assessment.ground() != null) {
      ground(assessment.ground()).print(out);
    }
    levels().print(out);
    drifts().print(out);
    out.println();
    Tilt tilt = assessment.tilt();
    out.println(tilt == null ? words.say("terminal.no-tilt") : words.tilt("terminal.tilt", tilt));
    TerminalTable.printList(
        out,
        words.say("terminal.faults"),
        assessment.sensorFaults().stream().map(fault -> fault.describe(language)).toList());
    TerminalTable.printList(out, words.say("not-monitored"), narrative.notMonitored());
    new ModelLines(words, assessment.model()).printWithHeading(out);
  }

  private TerminalTable checks() {
    TerminalTable table =
        table("check", "where", "peak", "limit", "share", "terminal.severity", "limit-origin");
    for (Check check : assessment.checks()) {
      Unit unit = check.name().displayUnit();
      table.row(
          words.nameOf(check),
          words.placeOf(check),
          peak(check.value(), unit, check.atLeast()),
          language.quantity(check.limit(), unit),
          language.quantity(check.ratio(), Unit.PER_CENT),
          check.level() == Severity.NONE ? "" : words.say("terminal." + check.level()),
          words.basisOf(check));
    }
    return table;
  }

  private TerminalTable layer(LayerResult layer, LiveSummary.Layer live) {
    TerminalTable table =
        new TerminalTable(
            words.say("layer", layer.name()),
            words.say("final"),
            words.say("live"),
            words.say("terminal.expected"));
    table.row(
        words.say("at-centre"),
        plusOrMinus(layer.peakDisplacement(), layer.uncertainty()),
        language.quantity(live.peakDisplacement(), Unit.MILLIMETRE),
        "");
    table.row(
        words.say("at-bearing"),
        plusOrMinus(layer.peakCornerDisplacement(), layer.cornerUncertainty()),
        language.quantity(live.peakCornerDisplacement(), Unit.MILLIMETRE),
        "");
    LayerResult.Stiffness law = layer.stiffness();
    table.row(fitted(layer, "effective-period", law.period(), law.specifiedPeriod(), Unit.SECOND));
    table.row(
        fitted(layer, "effective-damping", law.damping(), law.specifiedDamping(), Unit.PER_CENT));
    table.row(fitted(layer, "effective-stiffness", law.ratio(), 1, Unit.PER_CENT));
    table.row(finding("impact", yesOrNo(layer.impact())));
    for (Impact impact : layer.impacts()) {
      String time = language.quantity(impact.time(), Unit.SECOND);
      table.row("  " + time, words.sideOf(impact), "", "");
    }
    table.row(finding("jammed", yesOrNo(layer.jammed())));
    table.row(finding("uplift", yesOrNo(layer.uplift())));
    AxialLoads loads = layer.axialLoads();
    double moment = loads == null ? Double.NaN : loads.overturningMoment();
    String meganewtonMetres = words.say("terminal.moment-value", language.number(moment / 1e6));
    table.row(
        finding(
            "terminal.moment", Double.isNaN(moment) ? language.say("unknown") : meganewtonMetres));
    table.row(finding("travel", language.quantity(layer.travel(), Unit.METRE)));
    table.row(finding("cycles", language.number(layer.cycles())));
    table.row(finding("energy", language.quantity(layer.dissipatedEnergy(), Unit.KILOJOULE)));
    table.row(finding("residual", language.quantity(layer.residualOffset(), Unit.MILLIMETRE)));
    return table;
  }

  /** After an impact the loops hold the wall's force too, and say nothing of the bearings. */
  private String[] fitted(
      LayerResult layer, String key, double value, double specified, Unit unit) {
    String shown =
        Boolean.TRUE.equals(layer.impact())
            ? words.say("not-judged")
            : language.quantity(value, unit);
    return new String[] {words.say(key), shown, "", language.quantity(specified, unit)};
  }

  private String[] finding(String key, String value) {
    return new String[] {words.say(key), value, "", ""};
  }

  private TerminalTable levels() {
    TerminalTable table = table("level", "terminal.acceleration", "terminal.vertical");
    for (LevelResult level : assessment.levels()) {
      LevelResult.Component vertical = level.vertical();
      boolean atLeast = vertical != null && vertical.hasGap();
      table.row(
          level.id(),
          language.quantity(level.peakAcceleration(), Unit.G),
          peak(level.peakVerticalAcceleration(), Unit.G, atLeast));
    }
    return table;
  }

  private TerminalTable drifts() {
    TerminalTable table =
        table("between", "drift", "uncertainty", "worst-storey", "yielded", "ductility");
    for (DriftResult drift : assessment.drifts()) {
      Boolean elastic = drift.elastic();
      boolean atLeast = assessment.isLowerBound(drift);
      table.row(
          drift.span(),
          peak(drift.peakRatio(), Unit.PER_CENT, atLeast),
          margin(drift.uncertainty(), Unit.PER_CENT),
          peak(drift.worstStoreyRatio(), Unit.PER_CENT, atLeast),
          yesOrNo(elastic == null ? null : !elastic),
          language.number(drift.ductility()));
    }
    return table;
  }

  private TerminalTable ground(GroundResult ground) {
    TerminalTable table = new TerminalTable(words.say("ground", ground.level()), "");
    table.row("PGA", language.quantity(ground.peakAcceleration(), Unit.G));
    table.row("PGV", language.quantity(ground.peakVelocity(), Unit.METRE_PER_SECOND));
    table.row(words.say("terminal.estimate"), words.intensity(ground.intensity()));
    table.row(
        words.say("terminal.over-design"), language.quantity(ground.overDesign(), Unit.PER_CENT));
    table.row(
        words.say("terminal.passed"),
        language.quantity(ground.accelerationPassed(), Unit.PER_CENT));
    return table;
  }

  private TerminalTable table(String... headings) {
    return new TerminalTable(Stream.of(headings).map(words::say).toArray(String[]::new));
  }

  private String peak(double siValue, Unit unit, boolean atLeast) {
    return (atLeast && !Double.isNaN(siValue) ? "≥ " : "") + language.quantity(siValue, unit);
  }

  private String plusOrMinus(double value, double uncertainty) {
    return language.quantity(value, Unit.MILLIMETRE)
        + (Double.isNaN(uncertainty) ? "" : " " + margin(uncertainty, Unit.MILLIMETRE));
  }

  private String margin(double halfWidth, Unit unit) {
    return (Double.isNaN(halfWidth) ? "" : "± ")
        + language.quantity(ErrorBudget.roundedUp(halfWidth, unit), unit);
  }

  private String yesOrNo(@Nullable Boolean answer) {
    return answer == null ? language.say("unknown") : words.say(answer ? "terminal.yes" : "no");
  }
}
