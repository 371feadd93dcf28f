package org.isowatch.app.cli;

import java.io.PrintWriter;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.assessment.DriftResult;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Tilt;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/** An assessment as a terminal shows it. */
final class AssessmentText {
  private AssessmentText() {}

  static void print(Building building, Assessment assessment, PrintWriter out) {
    out.println(building.name() + Subcommand.simulatedMark(assessment.simulated()));
    out.println(
        "Verdict: "
            + assessment.verdict().name()
            + ". This is a priority for inspection, not a permit to occupy.");
    TerminalTable.printList(out, "Why", assessment.reasons());
    checks(assessment).print(out);
    for (int index = 0; index < assessment.isolation().size(); index++) {
      layer(assessment.isolation().get(index), assessment.live().isolation().get(index)).print(out);
    }
    if (assessment.ground() != null) {
      ground(assessment.ground()).print(out);
    }
    levels(assessment).print(out);
    drifts(assessment).print(out);
    out.println();
    out.println("Lasting tilt: " + inWords(assessment.tilt()));
    TerminalTable.printList(
        out,
        "Sensor faults",
        assessment.sensorFaults().stream().map(fault -> fault.describe(Language.ENGLISH)).toList());
    TerminalTable.printList(out, "Not monitored", assessment.notMonitored());
  }

  private static TerminalTable checks(Assessment assessment) {
    TerminalTable table =
        new TerminalTable("Check", "Where", "Peak", "Limit", "Share", "Level", "Clause");
    for (Check check : assessment.checks()) {
      Unit unit = check.name().displayUnit();
      table.row(
          check.name().toString(),
          check.where(),
          peak(check.value(), unit, check.atLeast()),
          unit.format(check.limit()),
          Unit.PER_CENT.format(check.ratio()),
          check.level() == Severity.NONE ? "" : check.level().toString(),
          check.clause());
    }
    return table;
  }

  private static TerminalTable layer(LayerResult layer, LiveSummary.Layer live) {
    LayerResult.Stiffness law = layer.stiffness();
    TerminalTable table = new TerminalTable("Layer " + layer.name(), "Final", "Live", "Specified");
    String centre = plusOrMinus(layer.peakDisplacement(), layer.uncertainty());
    table.row("Centre", centre, Unit.MILLIMETRE.format(live.peakDisplacement()), "");
    String corner = plusOrMinus(layer.peakCornerDisplacement(), layer.cornerUncertainty());
    table.row("Worst bearing", corner, Unit.MILLIMETRE.format(live.peakCornerDisplacement()), "");
    String period = Unit.SECOND.format(law.period());
    table.row("Effective period", period, "", Unit.SECOND.format(law.specifiedPeriod()));
    String damping = Unit.PER_CENT.format(law.damping());
    table.row("Effective damping", damping, "", Unit.PER_CENT.format(law.specifiedDamping()));
    table.row("Stiffness", Unit.PER_CENT.format(law.ratio()), "", "100 %");
    table.row("Impact", yesOrNo(layer.impact()), "", "");
    table.row("Jammed", yesOrNo(layer.jammed()), "", "");
    table.row("Uplift", yesOrNo(layer.uplift()), "", "");
    AxialLoads loads = layer.axialLoads();
    double moment = loads == null ? Double.NaN : loads.overturningMoment();
    table.row(
        "Overturning moment",
        Double.isNaN(moment) ? "unknown" : Decimals.format(moment / 1e6, 3) + " MN·m",
        "",
        "");
    table.row("Travel", Unit.METRE.format(layer.travel()), "", "");
    table.row("Cycles", Decimals.format(layer.cycles(), 4), "", "");
    table.row("Dissipated energy", Unit.KILOJOULE.format(layer.dissipatedEnergy()), "", "");
    table.row("Residual offset", Unit.MILLIMETRE.format(layer.residualOffset()), "", "");
    return table;
  }

  private static TerminalTable levels(Assessment assessment) {
    TerminalTable table = new TerminalTable("Level", "Peak acceleration", "Vertical");
    for (LevelResult level : assessment.levels()) {
      LevelResult.Component vertical = level.vertical();

      boolean atLeast = vertical != null && vertical.hasGap();

      table.row(
          level.id(),
          Unit.G.format(level.peakAcceleration()),
          peak(level.peakVerticalAcceleration(), Unit.G, atLeast));
    }
    return table;
  }

  private static TerminalTable drifts(Assessment assessment) {
    TerminalTable table =
        new TerminalTable(
            "Storeys", "Drift", "95 % interval", "Worst storey", "Yielded", "Ductility");
    for (DriftResult drift : assessment.drifts()) {
      Boolean elastic = drift.elastic();
      boolean atLeast = assessment.isLowerBound(drift);
      table.row(
          drift.span(),
          peak(drift.peakRatio(), Unit.PER_CENT, atLeast),
          (Double.isNaN(drift.uncertainty()) ? "" : "± ")
              + Unit.PER_CENT.format(drift.uncertainty()),
          peak(drift.worstStoreyRatio(), Unit.PER_CENT, atLeast),
          yesOrNo(elastic == null ? null : !elastic),
          Language.ENGLISH.number(drift.ductility()));
    }
    return table;
  }

  private static String inWords(@Nullable Tilt tilt) {
    if (tilt == null) {
      return "not established";
    }
    return "%s° towards azimuth %s°, from level %s up"
        .formatted(
            Decimals.format(Math.toDegrees(tilt.angle()), 3),
            Math.round(tilt.azimuth()),
            tilt.from());
  }

  private static TerminalTable ground(GroundResult ground) {
    TerminalTable table = new TerminalTable("Ground, at " + ground.level(), "");
    table.row("PGA", Unit.G.format(ground.peakAcceleration()));
    table.row("PGV", Unit.METRE_PER_SECOND.format(ground.peakVelocity()));
    table.row("MSK-64, estimated", Decimals.format(ground.intensity(), 3));
    table.row("Spectrum over design", Unit.PER_CENT.format(ground.overDesign()));
    table.row("Floors over ground", Unit.PER_CENT.format(ground.accelerationPassed()));
    return table;
  }

  private static String peak(double siValue, Unit unit, boolean atLeast) {
    return (atLeast && !Double.isNaN(siValue) ? "≥ " : "") + unit.format(siValue);
  }

  private static String plusOrMinus(double value, double uncertainty) {
    return Unit.MILLIMETRE.format(value)
        + (Double.isNaN(uncertainty) ? "" : " ± " + Decimals.format(1000 * uncertainty, 2) + " mm");
  }

  private static String yesOrNo(@Nullable Boolean answer) {
    if (answer == null) {
      return "unknown";
    }
    return answer ? "yes" : "no";
  }
}
