package org.isowatch.app.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.app.scenario.Accelerogram;
import org.isowatch.app.scenario.Forecast;
import org.isowatch.app.scenario.LastShaking;
import org.isowatch.app.scenario.MonitoredProperties;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.design.DesignSpectrum;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.core.waveform.Recording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "scenario",
    description =
        "Forecast with a model what the design earthquake would do, and how far the last shaking could be scaled.",
    sortOptions = false)
final class ScenarioCommand extends Subcommand {
  @Mixin BuildingOption buildingFile;

  @Parameters(
      arity = "0..*",
      paramLabel = "RECORD",
      description =
          "One earthquake each: a file or folder, X_FILE,Y_FILE or FILE@X_CHANNEL,Y_CHANNEL (default: artificial records).")
  List<String> records = new ArrayList<>();

  @Mixin RecordOptions options;

  @Option(
      names = "--artificial",
      paramLabel = "N",
      description =
          "Records fitted to the design spectrum (default: 7, or none beside given ones).")
  @Nullable Integer artificial;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Of the first artificial record (default: 1).")
  long seed = 1;

  @Option(names = "--as-given", description = "Check the records, but do not scale them.")
  boolean asGiven;

  @Option(
      names = "--event",
      paramLabel = "RECORD",
      description =
          "The building's own record of the last shaking, which also gives the monitored properties. May be repeated for its files.")
  List<Path> event = new ArrayList<>();

  @Option(
      names = "--assessment",
      paramLabel = "FILE.json",
      description = "Take the monitored properties from this output of 'assess --json'.")
  @Nullable Path assessment;

  @Option(
      names = "--lang",
      paramLabel = "en|ru",
      description = "Language of the text (default: en).")
  String languageCode = "en";

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Override
  void run() {
    Language language = Language.of(languageCode);
    Building building = buildingFile.read().building();
    List<Supplier<Accelerogram>> suite = suite(building);
    MonitoredProperties monitored = assessment == null ? null : propertiesIn(assessment, building);
    ScenarioText text = new ScenarioText(language, out());
    LastShaking.Source shaking = null;
    if (!event.isEmpty()) {
      try (Progress progress = progress(text.say("progress.event"))) {
        Recording recording = options.readFor(building, event, this::remark);
        shaking =
            new LastShaking.Source(
                null, building, Assessor.assessWithGround(building, recording, progress));
      }
      if (monitored == null) {
        monitored =
            MonitoredProperties.foundBy(building, null, shaking.record().assessment()).orElse(null);
      }
    }
    Forecast forecast;
    try (Progress progress = progress(text.say("progress.model"))) {
      forecast =
          Forecast.of(new Forecast.Request(building, suite, asGiven, monitored, shaking), progress);
    }
    if (json) {
      println(Json.write(forecast));
    } else {
      text.print(building, forecast);
    }
  }

  private List<Supplier<Accelerogram>> suite(Building building) {
    List<Supplier<Accelerogram>> suite = new ArrayList<>();
    for (Accelerogram given : new SuiteRecords(options, this::remark).read(records)) {
      suite.add(() -> given);
    }
    DesignSpectrum spectrum = building.designSpectrum();
    int usual =
        records.isEmpty() && (spectrum != null || event.isEmpty())
            ? Accelerogram.ENOUGH_FOR_MEAN
            : 0;
    int count = artificial == null ? usual : (int) inRange("--artificial", artificial, 0, 100);
    if (count > 0) {
      if (spectrum == null) {
        throw new InputException(
            buildingFile.path
                + ": there is no design spectrum to fit records to. Add one under 'site', or give records or --event.");
      }
      suite.addAll(Accelerogram.artificial(spectrum, count, seed));
    }
    if (suite.isEmpty() && event.isEmpty()) {
      throw new InputException("--artificial 0 leaves nothing to run. Give records or --event.");
    }
    return suite;
  }

  private static boolean isAssessment(String text) {
    try {
      JsonNode document = Json.read(text, JsonNode.class);
      JsonNode layers = document.path("isolation");
      return document.path("building").isTextual()
          && layers.isArray()
          && layers.valueStream().allMatch(JsonNode::isObject);
    } catch (InputException notJson) {
      return false;
    }
  }

  private static MonitoredProperties propertiesIn(Path file, Building building) {
    String text = InputFiles.text(file);
    Assessment found;
    try {
      if (!isAssessment(text)) {
        throw new InputException("it is not the output of 'isowatch assess --json'.");
      }
      found = Json.read(text, Assessment.class);
    } catch (InputException broken) {
      throw new InputException(file + ": " + broken.getMessage(), broken);
    }
    if (!found.building().equals(building.id())) {
      throw new InputException(
          "%s: it assesses '%s', not '%s'.".formatted(file, found.building(), building.id()));
    }
    return MonitoredProperties.foundBy(building, null, found)
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + ": it has no fitted law of this building's isolation. Take an event in which the bearings yielded."));
  }
}
