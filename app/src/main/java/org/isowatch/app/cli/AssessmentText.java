package org.isowatch.app.cli;

import java.io.PrintWriter;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;

/** An assessment as a terminal shows it. */
final class AssessmentText {
  private AssessmentText() {}

  static void print(Building building, Assessment assessment, PrintWriter out) {
    out.println(building.name() + (assessment.simulated() ? " (simulated data)" : ""));
    out.println(
        "Verdict: "
            + assessment.verdict().name()
            + ". This is a priority for inspection, not a permit to occupy.");
    Table.printList(out, "Why", assessment.reasons());
    checks(assessment).print(out);
    layers(assessment).print(out);
    Table levels = new Table("Level", "Peak acceleration");
    assessment
        .levels()
        .forEach(level -> levels.row(level.id(), Unit.G.format(level.peakAcceleration())));
    levels.print(out);
    Table.printList(
        out,
        "Sensor faults",
        assessment.sensorFaults().stream().map(fault -> fault.describe(Language.ENGLISH)).toList());
    Table.printList(out, "Not monitored", assessment.notMonitored());
  }

  private static Table checks(Assessment assessment) {
    Table table = new Table("Check", "Where", "Peak", "Limit", "Share", "Level", "Clause");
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

  private static Table layers(Assessment assessment) {
    Table table =
        new Table("Layer", "Centre", "Worst bearing", "Centre, live", "Worst bearing, live");
    for (int index = 0; index < assessment.isolation().size(); index++) {
      LayerResult layer = assessment.isolation().get(index);
      LiveSummary.Layer live = assessment.live().isolation().get(index);
      table.row(
          layer.name(),
          Unit.MILLIMETRE.format(layer.peakDisplacement()),
          Unit.MILLIMETRE.format(layer.peakCornerDisplacement()),
          Unit.MILLIMETRE.format(live.peakDisplacement()),
          Unit.MILLIMETRE.format(live.peakCornerDisplacement()));
    }
    return table;
  }
}
