package org.isowatch.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.isowatch.app.bench.Bench;
import org.isowatch.app.bench.Figures;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "bench",
    description =
        "Measure how much this machine carries when simulated buildings all shake at once.",
    sortOptions = false)
final class BenchCommand extends Subcommand {
  @Option(
      names = "--buildings",
      paramLabel = "N",
      description = "Each has 24 channels at 200 Hz (default: ${DEFAULT-VALUE}).")
  int buildings = 200;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long the ground shakes (default: ${DEFAULT-VALUE}).")
  int seconds = 60;

  @Option(
      names = "--warm-up",
      paramLabel = "S",
      description = "Time at rest first, beyond 20 s (default: 1 s for two buildings, up to 100).")
  @Nullable Integer warmUp;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description =
          "A folder on the disk to be measured (default: the system's temporary one). What is put there is removed.")
  Path data = Path.of(System.getProperty("java.io.tmpdir"));

  @Option(
      names = "--profile",
      paramLabel = "FILE.jfr",
      description = "Record the service with Flight Recorder.")
  @Nullable Path profile;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Override
  void run() throws IOException, InterruptedException {
    inRange("--buildings", buildings, 1, 5000);
    inRange("--seconds", seconds, 1, 600);
    int rest =
        (int) inRange("--warm-up", warmUp != null ? warmUp : Math.min(100, buildings / 2), 0, 3600);
    if (profile != null) {
      write(profile, new byte[0]);
    }
    Bench.Plan plan = new Bench.Plan(buildings, seconds, rest, profile, Isowatch.class.getName());
    try (ShutdownHook shutdown = ShutdownHook.ofThisProcess()) {
      Path folder = shutdown.open(this::scratch).folder();
      Figures figures = shutdown.open(() -> Bench.start(plan, folder, this::remark)).run();
      if (json) {
        println(Json.write(figures));
      } else {
        print(figures);
      }
    }
  }

  private TemporaryFolder scratch() {
    return new TemporaryFolder(
        workOn(data, () -> Files.createTempDirectory(data, "isowatch-bench")));
  }

  private void print(Figures figures) {
    String outcome = figures.keptUp() ? "kept up." : "DID NOT keep up.";
    println(
        "%s simulated buildings with %s channels shook for %s s. The service %s"
            .formatted(figures.buildings(), figures.channels(), figures.seconds(), outcome));
    line("Frames", figures.framesProcessed() + " processed of " + figures.framesSent());
    int arrived = figures.crossings() - figures.crossingsLost();
    line("Alerts", arrived + " arrived of " + figures.crossings() + " threshold crossings");
    String median = amount(figures.medianMs(), "ms");
    String p99 = amount(figures.p99Ms(), "ms");
    String longest = amount(figures.maxMs(), "ms");
    line("Latency", "median %s, p99 %s, longest %s".formatted(median, p99, longest));
    line("Live lag", "at most " + amount(1000 * figures.liveLagS(), "ms"));
    String worst = amount(figures.worstAssessedS(), "s");
    String all = amount(figures.allAssessedS(), "s");
    line(
        "Assessments",
        figures.assessed() + "; the worst tenth after " + worst + ", all after " + all);
    double aftershock = figures.aftershockLatencyMaxMs();
    if (!Double.isNaN(aftershock)) {
      line("Aftershock", "longest latency " + amount(aftershock, "ms") + " while assessing");
    }
    String memory = amount(figures.peakRssMb(), "MB");
    line("Memory", memory + " resident at the peak, with broker and load");
    String service = amount(100 * figures.serviceCores(), "%");
    String load = amount(100 * figures.loadCores(), "%");
    line("Processor", "%s of a core for the service, %s for the load".formatted(service, load));
    figures.problems().forEach(problem -> line("Problem", problem));
  }

  private void line(String name, String text) {
    out().printf(Locale.ROOT, "  %-12s %s%n", name, text);
  }

  private static String amount(double value, String unit) {
    return Double.isNaN(value) ? "(unknown)" : Math.round(value) + " " + unit;
  }
}
