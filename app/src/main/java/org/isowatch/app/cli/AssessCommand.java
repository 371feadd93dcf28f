package org.isowatch.app.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.isowatch.app.scenario.ModelledAssessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.report.Checksum;
import org.isowatch.dashboard.report.Provenance;
import org.isowatch.dashboard.report.Report;
import org.isowatch.dashboard.report.ReportText;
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
      description = "Language of the output, the report and the plot (default: en).")
  String languageCode = "en";

  @Option(
      names = "--organisation",
      paramLabel = "NAME",
      description = "The organisation that issues the report.")
  @Nullable String organisation;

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
    Optional<String> fault =
        Optional.ofNullable(organisation).flatMap(Provenance::faultOfOrganisation);
    if (fault.isPresent()) {
      throw new InputException("--organisation " + fault.get());
    }
    if (!reports.isEmpty()) {
      // Whatever goes wrong here goes wrong again with the real report, and is told then.
      CompletableFuture<Void> unused =
          CompletableFuture.runAsync(Report::warmUp, AssessCommand::inBackground);
    }
    // Read once, so that the checksum is of the very bytes that were used.
    String name = buildingFile.path.toString();
    byte[] bytes = InputFiles.bytes(buildingFile.path);
    Building building = BuildingFile.parse(name, InputFiles.decode(name, bytes)).building();
    Assessment assessment;
    try (Progress progress = progress(ReportText.in(language).say("terminal.assessing"))) {
      assessment =
          ModelledAssessor.assess(
              building, options.readFor(building, records, this::remark), progress);
    }
    if (json) {
      println(Json.write(assessment));
    } else {
      AssessmentText.print(building, assessment, language, out());
    }
    if (!reports.isEmpty()) {
      Provenance provenance =
          new Provenance(
              organisation,
              Instant.now(),
              Checksum.of(String.valueOf(buildingFile.path.getFileName()), bytes),
              records.stream().flatMap(path -> Checksum.ofAll(path).stream()).toList(),
              Set.of());
      Report report = Report.of(building, assessment, language, provenance);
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

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "report-warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
