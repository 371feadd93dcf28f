package org.isowatch.app.accuracy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.file.ReadOptions;
import org.isowatch.ingest.file.RecordFiles;

/** Prints the accuracy table of docs/accuracy.md: the reference cases, then a seeded sweep. */
public final class AccuracyBenchmark {
  private AccuracyBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println(
        "| Record | Answer | Plain high-pass, % | Live, % | Final, % | Inside the 95 % interval |\n|---|---|---|---|---|---|");
    Path cases = Path.of("..", "..", "shared", "cases", "buildings");
    if (Files.isDirectory(cases)) {
      try (Stream<Path> folders = Files.list(cases)) {
        for (Path folder : folders.sorted().toList()) {
          printCase(folder);
        }
      }
    }
    List<Outcome> all = Outcome.sweep(5000, 600);
    for (Scenario.Bearings bearings : Scenario.Bearings.values()) {
      printSweep(
          Json.wordFor(bearings),
          all.stream()
              .filter(
                  each ->
                      each.bearings() == bearings
                          && each.seesCentre()
                          && each.layout() != Scenario.Layout.WITH_GAUGES)
              .toList());
    }
    printSweep(
        "with displacement sensors",
        all.stream().filter(each -> each.layout() == Scenario.Layout.WITH_GAUGES).toList());
    printSweep(
        "sensors at one corner only", all.stream().filter(each -> !each.seesCentre()).toList());
    List<Outcome> twisting = all.stream().filter(Outcome::seesTwist).toList();
    List<Outcome> large =
        all.stream().filter(each -> each.seesCentre() && each.truth() > 0.06).toList();
    System.out.printf(
        Locale.ROOT,
        "%nCovered: centre %.1f %% of %d; worst bearing %.1f %% of %d.%n",
        100 * Outcome.shareOf(all, Outcome::isCovered),
        all.size(),
        100 * Outcome.shareOf(twisting, Outcome::isCornerCovered),
        twisting.size());
    System.out.println(
        "Worst bearing, final, %: "
            + spread(
                twisting,
                each ->
                    (each.layer().peakCornerDisplacement() - each.trueCorner())
                        / Math.max(each.trueCorner(), Outcome.SMALL)));
    System.out.println(
        "Stiffness over 60 mm, %: "
            + spread(large, each -> each.layer().stiffness().ratio() / each.trueStiffness() - 1)
            + " in "
            + large.size());
    System.out.println(
        "False sensor faults: "
            + all.stream()
                .filter(each -> !each.faults().isEmpty())
                .map(each -> each.seed() + " " + each.faults())
                .toList());
    System.out.println(
        "False impacts or jams: "
            + all.stream()
                .filter(
                    each ->
                        Boolean.TRUE.equals(each.layer().impact())
                            || Boolean.TRUE.equals(each.layer().jammed()))
                .toList());
  }

  private static void printCase(Path folder) throws IOException {
    for (JsonNode check :
        ApiClient.parse(Files.readString(folder.resolve("case.json"))).at("/runs/0/checks")) {
      if (check.get("path").asText().equals("isolation.0.peak_displacement_m")) {
        double answer = check.get("near").asDouble();
        Building building = BuildingFile.read(folder.resolve("building.yaml")).building();
        Recording recording =
            RecordFiles.readFor(
                building, List.of(folder.resolve("record.csv")), ReadOptions.NONE, note -> {});
        Assessment assessment = Assessor.assess(building, recording);
        LayerResult layer = assessment.isolation().get(0);
        String name = folder.getFileName().toString();
        System.out.printf(
            Locale.ROOT,
            "| %s | %.0f mm, %s | %+.1f | %+.1f | %+.1f | %s (± %.0f mm) |%n",
            name,
            1000 * answer,
            name.startsWith("sim") ? "simulated" : "integrated",
            100 * (PlainHighPass.peak(building, recording) / answer - 1),
            100 * (assessment.live().isolation().get(0).peakDisplacement() / answer - 1),
            100 * (layer.peakDisplacement() / answer - 1),
            Math.abs(layer.peakDisplacement() - answer) <= layer.uncertainty() ? "yes" : "no",
            1000 * layer.uncertainty());
      }
    }
  }

  private static void printSweep(String name, List<Outcome> some) {
    System.out.printf(
        Locale.ROOT,
        "| sweep, %s | %d runs, simulated | %s | %s | %s | %.0f %% |%n",
        name,
        some.size(),
        spread(some, each -> each.errorOf(each.plain())),
        spread(some, each -> each.errorOf(each.live())),
        spread(some, each -> each.errorOf(each.layer().peakDisplacement())),
        100 * Outcome.shareOf(some, Outcome::isCovered));
  }

  /** The lowest and the highest error, and the size that 95 % stay within. */
  private static String spread(List<Outcome> some, ToDoubleFunction<Outcome> error) {
    DoubleSummaryStatistics range = some.stream().mapToDouble(error).summaryStatistics();
    double[] sizes = some.stream().mapToDouble(error).map(Math::abs).sorted().toArray();
    return String.format(
        Locale.ROOT,
        "± %.1f (%+.0f to %+.0f)",
        100 * sizes[(int) Math.ceil(0.95 * sizes.length) - 1],
        100 * range.getMin(),
        100 * range.getMax());
  }
}
