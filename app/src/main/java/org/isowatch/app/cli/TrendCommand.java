package org.isowatch.app.cli;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.isowatch.analytics.trend.Trend;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Timestamps;
import org.isowatch.core.json.Json;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;
import org.isowatch.ingest.file.SeriesTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "trend",
    description = "Find steps and drift in a table of frequencies, allowing for temperature.",
    sortOptions = false)
final class TrendCommand extends Subcommand {
  @Parameters(
      paramLabel = "TABLE",
      description =
          "A time column, one for each frequency, and optionally one of temperature in °C.")
  Path table;

  @Option(
      names = "--baseline-until",
      required = true,
      paramLabel = "TIME",
      description = "The rows before this are healthy. Times without an offset are UTC.")
  String baselineUntil;

  @Option(
      names = "--temperature",
      paramLabel = "TABLE",
      description = "Take the temperature from this table instead.")
  @Nullable Path temperatureTable;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  record Findings(boolean simulated, List<Change> changes, List<Trend> series) {}

  @Override
  void run() {
    Instant until = Timestamps.parse(baselineUntil, ZoneOffset.UTC).orElse(null);
    if (until == null) {
      throw new InputException(
          "--baseline-until: '%s' is not a time. Write it like 2026-03-01 or 2026-03-01T09:30:00Z."
              .formatted(baselineUntil));
    }
    SeriesTable read = SeriesTable.read(table, ZoneOffset.UTC);
    TimeSeries temperature =
        temperatureTable == null
            ? read.temperature()
            : SeriesTable.readTemperature(temperatureTable, ZoneOffset.UTC);
    if (read.others().isEmpty()) {
      throw new InputException(table + ": it has no column of frequencies.");
    }
    List<Trend> trends =
        read.others().stream().map(series -> trendOf(series, temperature, until)).toList();
    List<Change> changes =
        trends.stream()
            .map(Trend::change)
            .filter(Objects::nonNull)
            .sorted(Comparator.comparing(Change::detectedAt))
            .toList();
    if (trends.stream().allMatch(trend -> trend.testedPoints() == 0)) {
      throw new InputException(
          "%s: no row from %s on can be tested. Give an earlier --baseline-until."
              .formatted(table, until));
    }
    if (json) {
      println(Json.write(new Findings(read.simulated(), changes, trends)));
      return;
    }
    println("Changes: " + changes.size() + simulatedMark(read.simulated()));
    changes.forEach(
        change -> println("  " + change.detectedAt() + "  " + change.describe(Language.ENGLISH)));
    TerminalTable rows =
        new TerminalTable(
            "Series", "Corrected for", "Baseline values", "Tested values", "Smallest step seen");
    for (Trend trend : trends) {
      rows.row(
          trend.series(),
          Json.wordFor(trend.model()),
          Integer.toString(trend.baselinePoints()),
          Integer.toString(trend.testedPoints()),
          Unit.PER_CENT.format(trend.smallestStep()));
    }
    rows.print(out());
  }

  private Trend trendOf(TimeSeries series, TimeSeries temperature, Instant until) {
    if (DoubleStream.of(series.values()).anyMatch(value -> value <= 0)) {
      throw new InputException(
          "%s: column %s holds a value that is not above zero, so it is no frequency. Leave a missing value empty, and head a temperature 'temperature'."
              .formatted(table, series.name()));
    }
    try {
      return Trend.of(series, temperature, until);
    } catch (InputException tooShort) {
      throw new InputException(table + ": " + tooShort.getMessage(), tooShort);
    }
  }
}
