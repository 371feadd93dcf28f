package org.isowatch.app.cli;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.isowatch.analytics.bearingtest.BearingTestAnalysis;
import org.isowatch.core.ageing.BearingTestEntry;
import org.isowatch.core.ageing.EntryDate;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.BearingTestText;
import org.isowatch.core.bearingtest.RigColumns;
import org.isowatch.core.bearingtest.SpecifiedBearing;
import org.isowatch.core.bearingtest.StepChange;
import org.isowatch.core.bearingtest.TestLoops;
import org.isowatch.core.building.BearingLayout;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.dashboard.report.BearingTestSheet;
import org.isowatch.ingest.file.RigTable;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.DataFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bearing-test",
    description = "Find each cycle's stiffness and damping in a test rig's table of one bearing.",
    sortOptions = false)
final class BearingTestCommand extends Subcommand {

  @Parameters(
      paramLabel = "TABLE",
      description = "With columns such as 'displacement (mm)' and 'force (kN)'.")
  Path table;

  @Option(
      names = "--displacement",
      paramLabel = "COLUMN",
      description = "Its heading or number, if the headings do not tell.")
  @Nullable String displacement;

  @Option(
      names = "--displacement-unit",
      paramLabel = "UNIT",
      description = "If its heading has none.")
  @Nullable String displacementUnit;

  @Option(
      names = "--force",
      paramLabel = "COLUMN",
      description = "The same for the horizontal force.")
  @Nullable String force;

  @Option(names = "--force-unit", paramLabel = "UNIT", description = "If its heading has none.")
  @Nullable String forceUnit;

  @Option(
      names = "--building",
      paramLabel = "FILE",
      description = "Compare with this building file's bearings.")
  @Nullable Path buildingFile;

  @Option(
      names = "--group",
      paramLabel = "N",
      description = "Which group of bearings, counted from 1, if the file has several.")
  @Nullable Integer group;

  @Option(
      names = "--earlier",
      paramLabel = "FILE",
      description = "Compare with an earlier test: its table, or its JSON.")
  @Nullable Path earlierFile;

  @Option(
      names = {"--report", "--plot"},
      paramLabel = "FILE.html|pdf|png",
      description = "Write a sheet with the loops; a PNG has only the loops. May be repeated.")
  List<Path> reports = new ArrayList<>();

  @Option(
      names = "--lang",
      paramLabel = "en|ru",
      description = "Language of the results (default: en).")
  String languageCode = "en";

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "Enter the test in the building's history, in the service's data folder. Needs --building, --bearing and --date.")
  @Nullable Path data;

  @Option(
      names = "--bearing",
      paramLabel = "LABEL",
      description = "The bearing's label. A name from the building file also chooses its group.")
  @Nullable String bearing;

  @Option(names = "--date", paramLabel = "DATE", description = "Of the test, like 2024-03-01.")
  @Nullable String date;

  /** What {@code --json} prints. A comparison that was not asked for is null. */
  record Document(
      @JsonUnwrapped BearingTest test,
      @Nullable List<SpecifiedBearing.AtCycle> specification,
      @Nullable List<StepChange> changes,
      List<String> notes) {}

  @Override
  void run() {
    BearingTestText text = new BearingTestText(Language.of(languageCode));
    reports.forEach(BearingTestCommand::formatOf);
    requireCompanions();
    Building building = buildingFile == null ? null : BuildingFile.read(buildingFile).building();
    SpecifiedBearing specified = building == null ? null : specifiedIn(building);
    TestLoops tested = analyse(table);
    BearingTest test = tested.test();
    TestLoops earlier = earlierFile == null ? null : earlierTest(earlierFile);

    List<BearingTestText.Section> sections = new ArrayList<>(text.results(test));
    List<String> notes = new ArrayList<>(text.notes(test));
    if (specified != null) {
      sections.add(text.against(test, specified));
    } else if (building != null) {
      notes.add(text.say("no-bearings"));
    }
    if (earlier != null) {
      sections.add(text.since(test, earlier.test()));
    }
    BearingTestSheet sheet = new BearingTestSheet(text, tested, specified, earlier);
    for (Path file : reports) {
      write(
          file,
          switch (formatOf(file)) {
            case "png" -> sheet.png();
            case "pdf" -> sheet.with(sections, notes).pdf();
            default -> sheet.with(sections, notes).html();
          });
    }
    if (data != null) {
      enter(data, requireNonNull(building), test, text);
    }
    if (json) {
      println(
          Json.write(
              new Document(
                  test,
                  specified == null ? null : test.cycles().stream().map(specified::at).toList(),
                  earlier == null ? null : test.changesSince(earlier.test()),
                  notes)));
    } else {
      println(text.title(test));
      sections.forEach(this::print);
      TerminalTable.printList(out(), text.say("notes"), notes);
    }
  }

  private static String formatOf(Path report) {
    return extensionOf("--report", report, "html", "pdf", "png");
  }

  private void requireCompanions() {
    if (data != null && (buildingFile == null || bearing == null || date == null)) {
      throw new InputException(
          "--data enters the test in a history. Give --building, --bearing and --date too.");
    }
    if (date != null && data == null) {
      throw new InputException(
          "--date is for the building's history. Give --data too, or drop it.");
    }
    if (group != null && buildingFile == null) {
      throw new InputException(
          "--group chooses among a building file's bearings. Give --building too.");
    }
    if (bearing != null
        && (bearing.isBlank() || bearing.length() > BearingTestEntry.LONGEST_LABEL)) {
      throw new InputException(
          "--bearing must have 1 to " + BearingTestEntry.LONGEST_LABEL + " characters.");
    }
  }

  private TestLoops analyse(Path file) {
    return BearingTestAnalysis.of(
        RigTable.read(file, new RigColumns(displacement, displacementUnit, force, forceUnit)));
  }

  /** Null if the file describes no single bearings. */
  private @Nullable SpecifiedBearing specifiedIn(Building building) {
    List<SpecifiedBearing> all = SpecifiedBearing.allOf(building);
    if (all.isEmpty() && group == null) {
      return null;
    }
    List<SpecifiedBearing> chosen =
        all.stream()
            .filter(
                each ->
                    group != null
                        ? group == each.number()
                        : all.size() == 1 || holdsTheBearing(each, building))
            .toList();
    if (chosen.size() == 1) {
      return chosen.get(0);
    }
    String groups =
        all.stream()
            .map(
                each ->
                    "%s (%s %s in %s)"
                        .formatted(
                            each.number(),
                            each.group().count(),
                            each.group().type(),
                            each.layer().name()))
            .collect(Collectors.joining(", "));
    throw new InputException(
        buildingFile
            + (all.isEmpty()
                ? ": it lists no bearings. Drop --group."
                : ": say which bearing was tested. Give --group one of: " + groups + "."));
  }

  private boolean holdsTheBearing(SpecifiedBearing specified, Building building) {
    return BearingLayout.of(specified.layer(), building.plan()).stream()
        .anyMatch(
            placed ->
                placed.positionKnown()
                    && placed.name().equals(bearing)
                    && specified.group().equals(placed.group()));
  }

  private TestLoops earlierTest(Path file) {
    String content = InputFiles.text(file);
    if (!content.stripLeading().startsWith("{")) {
      return analyse(file);
    }
    String mistake = file + ": this is not the JSON of 'isowatch bearing-test --json'.";
    BearingTest test;
    try {
      test = Json.read(content, BearingTest.class);
    } catch (InputException malformed) {
      throw new InputException(mistake, malformed);
    }
    if (test.file() == null
        || test.cycles() == null
        || test.cycles().isEmpty()
        || !test.cycles().stream().allMatch(cycle -> cycle != null && cycle.amplitude() > 0)) {
      throw new InputException(mistake);
    }
    return new TestLoops(test, List.of());
  }

  private void enter(Path folder, Building building, BearingTest test, BearingTestText text) {
    Instant now = Instant.now();
    BearingTestEntry entry =
        new BearingTestEntry(
            EntryDate.parse("--date", date, building.timezone(), now),
            now,
            System.getProperty("user.name"),
            requireNonNull(bearing).strip(),
            test);
    try (Catalogue catalogue = Catalogue.open(DataFolder.privateCatalogueIn(folder))) {
      boolean added = catalogue.history().add(building.id(), entry);
      if (added) {
        DataFolderOption.audit(
            catalogue.users(),
            "bearing-test",
            building.id() + ": " + entry.bearing() + ", " + entry.date());
      }
      catalogue.sync();
      remark(
          text.say(
              added ? "entered" : "entered-before",
              entry.bearing(),
              entry.date().toString(),
              building.id()));
    } catch (UncheckedIOException unwritable) {
      throw new InputException(String.valueOf(unwritable.getMessage()), unwritable);
    }
  }

  private void print(BearingTestText.Section section) {
    println("");
    println(section.title());
    TerminalTable lines = new TerminalTable(section.rows().get(0).toArray(String[]::new));
    section.rows().stream().skip(1).forEach(row -> lines.row(row.toArray(String[]::new)));
    lines.print(out());
    section.sentences().forEach(this::println);
  }
}
