package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.ingest.simulate.ArtificialAccelerogram;
import org.isowatch.ingest.simulate.GroundMotion;
import org.isowatch.ingest.simulate.Imperfections;
import org.isowatch.ingest.simulate.Simulator;

/**
 * The wall time of {@code assess --report x.pdf} on a simulated event of 24 channels at 200 Hz,
 * from a CSV file and in a new JVM: five minutes in 512 MB of heap, then ten times as long.
 */
public final class AssessmentBenchmark {
  private static final int RUNS = 3;

  private AssessmentBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory(Path.of("target"), "assessment");
    Path file = Files.writeString(folder.resolve("building.yaml"), buildingFile());
    Building building = BuildingFile.read(file).building();
    GroundMotion ground =
        ArtificialAccelerogram.fittedTo(building.designSpectrum(), 1).after(15).every(30);
    time("512m", "--version");
    for (int minutes : new int[] {5, 50}) {
      Path record = folder.resolve("record.csv");
      try (Writer out = Files.newBufferedWriter(record)) {
        CsvRecord.write(
            new Simulator(building, ground, Imperfections.USUAL, 200, 1)
                .record(60.0 * minutes + 12),
            out);
      }
      String heap = minutes == 5 ? "512m" : "2g";
      double[] seconds = new double[RUNS];
      for (int run = 0; run < RUNS; run++) {
        seconds[run] =
            time(
                heap,
                "assess",
                "--building",
                file,
                record,
                "--report",
                folder.resolve("report.pdf"));
      }
      Arrays.sort(seconds);
      System.out.printf(
          Locale.ROOT,
          "%d minutes, heap %s: median %.1f s (%.1f to %.1f)%n",
          minutes,
          heap,
          seconds[RUNS / 2],
          seconds[0],
          seconds[RUNS - 1]);
      Files.delete(record);
    }
  }

  /** Two horizontal channels and a vertical on each of seven levels, and three more for twist. */
  private static String buildingFile() {
    StringBuilder levels = new StringBuilder();
    StringBuilder sensors = new StringBuilder();
    for (int level = 0; level < 7; level++) {
      levels.append("  - {id: f%d, elevation: %d m, mass: 700 t}\n".formatted(level, 3 * level));
      for (String azimuth : List.of("0", "90", "up")) {
        sensors.append(
            "  - {channel: C%d.%s, level: f%d, azimuth: %s, unit: m/s2}\n"
                .formatted(level, azimuth, level, azimuth));
      }
      if (level % 3 == 1 || level == 6) {
        sensors.append(
            "  - {channel: T%d, level: f%d, x: 15 m, azimuth: 0, unit: m/s2}\n"
                .formatted(level, level));
      }
    }
    return """
        id: bench
        plan: {x: 36 m, y: 18 m, x_azimuth: 90}
        site: {ag: 0.4 g, soil: II}
        superstructure: {partitions: detached, fixed_base_period: 0.5 s}
        isolation: [{below: f0, above: f1, design_displacement: 350 mm, effective_period: 3 s, effective_damping: 15 %%}]
        levels:
        %ssensors:
        %s"""
        .formatted(levels, sensors);
  }

  private static double time(String heap, Object... arguments)
      throws IOException, InterruptedException {
    // Through the launcher, whose options for the JVM are part of what is timed.
    ProcessBuilder launcher = new ProcessBuilder(Path.of("..", "isowatch").toString());
    Stream.of(arguments).map(Object::toString).forEach(launcher.command()::add);
    launcher.environment().put("JAVA_OPTS", "-Xmx" + heap);
    long start = System.nanoTime();
    Process process =
        launcher
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    assertThat(process.waitFor()).isZero();
    return (System.nanoTime() - start) / 1e9;
  }
}
