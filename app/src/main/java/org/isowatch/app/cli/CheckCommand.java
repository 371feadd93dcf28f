package org.isowatch.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.isowatch.analytics.response.Coverage;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.LimitOrigin;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.design.SimplifiedAnalysis;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.review.Condition;
import org.isowatch.core.review.LayerReview;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description =
        "Validate a building file; print its limits, its design values and what its sensors see.")
final class CheckCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The building file.")
  Path file;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  record Limit(
      CheckKind name,
      String where,
      double limit,
      String unit,
      String clause,
      @Nullable LimitOrigin origin,
      double atRest) {
    static Limit of(Check check, Building building) {
      return new Limit(
          check.name(),
          check.where(),
          check.limit(),
          check.unit(),
          check.clause(),
          check.origin(),
          check.name() == CheckKind.AXIAL_LOAD ? loadAtRest(building, check.where()) : 0);
    }

    private static double loadAtRest(Building building, String name) {
      return building.isolation().stream()
          .filter(layer -> layer.name().equals(name))
          .mapToDouble(building::loadAtRest)
          .findFirst()
          .orElseThrow();
    }

    /** The value so far along the way from rest to the limit. */
    String at(double share) {
      return name.displayUnit().format(atRest + share * (limit - atRest));
    }
  }

  record Findings(
      String id,
      String name,
      Thresholds thresholds,
      List<Limit> checks,
      List<LayerReview> isolation,
      List<String> notMonitored) {}

  @Override
  void run() {
    Building building = BuildingFile.read(file).building();
    Coverage coverage = Coverage.of(building);
    Findings findings =
        new Findings(
            building.id(),
            building.name(),
            building.thresholds(),
            coverage.checks().stream().map(check -> Limit.of(check, building)).toList(),
            building.isolation().stream().map(layer -> LayerReview.of(building, layer)).toList(),
            coverage.notMonitored());
    if (json) {
      println(Json.write(findings));
    } else {
      print(findings);
    }
  }

  private void print(Findings findings) {
    println(file + " is valid: " + findings.name + " (" + findings.id + ")");
    findings.isolation.forEach(this::print);
    TerminalTable checks =
        new TerminalTable(
            "The sensors can check", "Where", "Watch", "Warning", "Alarm", "Limit from", "Clause");
    Thresholds shares = findings.thresholds;
    for (Limit each : findings.checks) {

      checks.row(
          each.name.toString(),
          each.where,
          each.at(shares.watch()),
          each.at(shares.warning()),
          each.at(shares.alarm()),
          String.valueOf(each.origin),
          each.clause);
    }
    checks.print(out());
    TerminalTable.printList(out(), "Not monitored", findings.notMonitored);
    TerminalTable.printList(
        out(),
        "Warnings",
        findings.isolation.stream().flatMap(layer -> layer.warnings().stream()).toList());
  }

  private void print(LayerReview layer) {
    TerminalTable values = new TerminalTable("Layer " + layer.name(), "", "Source");
    values.row(
        "Design displacement", Unit.MILLIMETRE.format(layer.designDisplacement()), "this file");
    values.row(
        "Effective stiffness", Unit.KILONEWTON_PER_METRE.format(layer.stiffness()), "(8.1), (8.5)");
    values.row("Effective period", Unit.SECOND.format(layer.period()), "(8.11)");
    values.row("Effective damping", Unit.PER_CENT.format(layer.damping()), "(8.9), (8.10)");
    SimplifiedAnalysis analysis = layer.analysis();
    if (analysis != null) {
      values.row(
          "Damping correction",
          Decimals.format(analysis.correction(), 3),
          analysis.equals(layer.simpleAnalysis()) ? "(7.10)" : "(7.11)-(7.14)");
      String beyond =
          analysis.beyondSpectrum() ? "; the period is past the end of the spectrum" : "";
      values.row(
          "Displacement by the code",
          Unit.MILLIMETRE.format(analysis.displacement()),
          "(8.17), "
              + (layer.hasBounds() ? "lower bound" : "nominal, as no bounds are given")
              + " (7.5.3)"
              + beyond);
      SimplifiedAnalysis simple = layer.simpleAnalysis();
      if (simple != null && !simple.equals(analysis)) {
        values.row(
            "The same with the other correction",
            Unit.MILLIMETRE.format(simple.displacement()),
            "(7.10), which 7.3.4 also allows");
      }
      values.row(
          "Shear over weight",
          Unit.PER_CENT.format(layer.shearShare()),
          layer.hasBounds() ? "upper bound (7.5.2)" : "nominal");
    }
    values.row(
        "Twist factor",
        Decimals.format(layer.twistFactor(), 3),
        "(8.19), with 5 % accidental eccentricity");
    if (!Double.isNaN(layer.displacement2006())) {
      values.row(
          "Displacement by the 2006 code",
          Unit.MILLIMETRE.format(layer.displacement2006()),
          "SNiP KR 20-03:2006, 6.9");
      values.row(
          "Twist factor by the 2006 code",
          Decimals.format(layer.twistFactor2006(), 3),
          "SNiP KR 20-03:2006, 6.11: 1.1 times its formula (5)");
    }
    values.print(out());
    TerminalTable conditions =
        new TerminalTable("Clause", "Condition of SN KR 20-03:2025", "Value", "");
    for (Condition each : layer.conditions()) {
      String result = each.met() ? "met" : "NOT MET";
      conditions.row(each.clause(), each.requirement(), each.value(), result);
    }
    conditions.print(out());
  }
}
