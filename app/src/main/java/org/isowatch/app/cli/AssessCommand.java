package org.isowatch.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "assess",
    description = "Run the live and the final path on a record, and give a verdict.",
    sortOptions = false)
final class AssessCommand extends Subcommand {
  @Option(
      names = "--building",
      required = true,
      paramLabel = "FILE",
      description = "The building file.")
  Path buildingFile;

  @Parameters(arity = "1..*", paramLabel = "RECORD", description = "Files or folders.")
  List<Path> records;

  @Mixin RecordOptions options;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Override
  void run() {
    Building building = BuildingFile.read(buildingFile).building();
    Assessment assessment =
        Assessor.assess(building, options.readFor(building, records, this::remark));
    if (json) {
      out().println(Json.write(assessment));
    } else {
      AssessmentText.print(building, assessment, out());
    }
  }
}
