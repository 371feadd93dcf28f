package org.isowatch.app.cli;

import java.io.PrintWriter;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.GroundResult;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LevelResult;
import org.isowatch.core.assessment.LiveSummary;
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
    TerminalTable levels = new TerminalTable("Level", "Peak acceleration");
    for (LevelResult level : assessment.levels()) {
      levels.row(level.id(), Unit.G.format(level.peakAcceleration()));
    }
    levels.print(out);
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
      boolean known = !Double.isNaN(check.value());
      table.row(
          check.name().toString(),
          check.where(),
          (check.atLeast() && known ? "≥ " : "") + unit.format(check.value()),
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
    table.row("Travel", Unit.METRE.format(layer.travel()), "", "");
    table.row("Cycles", Decimals.format(layer.cycles(), 4), "", "");
    table.row("Dissipated energy", Unit.KILOJOULE.format(layer.dissipatedEnergy()), "", "");
    table.row("Residual offset", Unit.MILLIMETRE.format(layer.residualOffset()), "", "");
    return table;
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
