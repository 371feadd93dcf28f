package org.isowatch.app.cli;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.file.Path;
import java.util.List;
import org.isowatch.analytics.response.Coverage;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.IsolationLayer;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.unit.Unit;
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

  /** A layer as specified, at its design displacement. */
  record Layer(
      String name,
      @JsonProperty("design_displacement_m") double displacement,
      @JsonProperty("effective_period_s") double period,
      double effectiveDamping) {

    static Layer of(IsolationLayer layer) {
      double displacement = layer.designDisplacement();
      return new Layer(
          layer.name(),
          displacement,
          layer.law().effectivePeriod(displacement),
          layer.law().effectiveDamping(displacement));
    }
  }

  record Limit(CheckKind name, String where, double limit, String unit, String clause) {}

  record Findings(
      String id,
      String name,
      Thresholds thresholds,
      List<Limit> checks,
      List<Layer> isolation,
      List<String> notMonitored) {}

  @Override
  void run() {
    Building building = BuildingFile.read(file).building();
    Coverage coverage = Coverage.of(building);
    List<Limit> limits =
        coverage.checks().stream()
            .map(
                check ->
                    new Limit(
                        check.name(), check.where(), check.limit(), check.unit(), check.clause()))
            .toList();
    Findings findings =
        new Findings(
            building.id(),
            building.name(),
            building.thresholds(),
            limits,
            building.isolation().stream().map(Layer::of).toList(),
            coverage.notMonitored());
    if (json) {
      out().println(Json.write(findings));
    } else {
      print(findings);
    }
  }

  private void print(Findings findings) {
    out().println(file + " is valid: " + findings.name + " (" + findings.id + ")");
    Table layers =
        new Table("Layer", "Design displacement", "Effective period", "Effective damping");
    findings.isolation.forEach(
        layer ->
            layers.row(
                layer.name,
                Unit.MILLIMETRE.format(layer.displacement),
                Unit.SECOND.format(layer.period),
                Unit.PER_CENT.format(layer.effectiveDamping)));
    layers.print(out());
    Table checks =
        new Table("The sensors can check", "Where", "Watch", "Warning", "Alarm", "Clause");
    Thresholds shares = findings.thresholds;
    for (Limit each : findings.checks) {
      Unit unit = each.name.displayUnit();
      checks.row(
          each.name.toString(),
          each.where,
          unit.format(shares.watch() * each.limit),
          unit.format(shares.warning() * each.limit),
          unit.format(shares.alarm() * each.limit),
          each.clause);
    }
    checks.print(out());
    Table.printList(out(), "Not monitored", findings.notMonitored);
  }
}
