package org.isowatch.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.report.Report;
import org.isowatch.dashboard.report.Sheets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "assess",
    description = "Run the live and the final path on a record, and give a verdict.",
    sortOptions = false)
final class AssessCommand extends Subcommand {
  @Mixin BuildingOption buildingFile;

  @Parameters(arity = "1..*", paramLabel = "RECORD", description = "Files or folders.")
  List<Path> records;

  @Mixin RecordOptions options;

  @Option(
      names = "--report",
      paramLabel = "FILE.html|pdf",
      description = "Write the report. May be repeated.")
  List<Path> reports = new ArrayList<>();

  @Option(
      names = "--lang",
      paramLabel = "en|ru",
      description = "Language of the report and the plot (default: en).")
  String languageCode = "en";

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the checks as a table.")
  @Nullable Path csv;

  @Option(
      names = "--plot",
      paramLabel = "FILE.png",
      description = "Draw the orbit, loops and profiles.")
  @Nullable Path plot;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Override
  void run() {
    Language language = Language.of(languageCode);
    reports.forEach(report -> extensionOf("--report", report, "html", "pdf"));
    if (plot != null) {
      extensionOf("--plot", plot, "png");
    }
    Building building = buildingFile.read().building();
    Assessment assessment;
    try (Progress progress = progress("Assessing")) {
      assessment =
          Assessor.assess(building, options.readFor(building, records, this::remark), progress);
    }
    if (json) {
      println(Json.write(assessment));
    } else {
      AssessmentText.print(building, assessment, out());
    }
    if (!reports.isEmpty()) {
      Report report = Report.of(building, assessment, language);
      for (Path file : reports) {
        boolean pdf = extensionOf("--report", file, "html", "pdf").equals("pdf");
        write(file, pdf ? report.pdf() : report.html());
      }
    }
    if (csv != null) {
      write(csv, CsvTables.of(assessment));
    }
    if (plot != null) {
      write(plot, Sheets.ofAssessment(building, assessment, language));
    }
  }
}
