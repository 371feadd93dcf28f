package org.isowatch.app.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.isowatch.app.history.HistoryImport;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Timestamps;
import org.isowatch.core.waveform.Recording;
import org.isowatch.ingest.file.SeriesTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    description =
        "Put an old record, or a table of temperatures or frequencies, into a building's history.",
    sortOptions = false)
final class ImportCommand extends Subcommand {
  @Mixin BuildingOption buildingFile;

  @Option(
      names = "--kafka",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The service's broker.")
  String kafka;

  @Mixin KafkaConfigOption kafkaConfig;

  @Parameters(
      arity = "0..*",
      paramLabel = "RECORD",
      description = "Files, folders or archives of one earthquake.")
  List<Path> records = new ArrayList<>();

  @Option(names = "--start", paramLabel = "TIME", description = "Of a record that has no dates.")
  @Nullable String start;

  @Option(
      names = "--table",
      paramLabel = "FILE",
      description =
          "A time column, with one of temperature in °C, or of frequencies named f1, f2 and so on.")
  @Nullable Path table;

  @Mixin RecordOptions options;

  @Override
  void run() {
    if (records.isEmpty() && table == null) {
      throw new InputException("there is nothing to import. Give a RECORD, or --table.");
    }
    Building building = buildingFile.read().building();
    Recording recording =
        records.isEmpty()
            ? null
            : dated(options.readFor(building, records, this::remark), building);
    SeriesTable series = table == null ? null : SeriesTable.read(table, building.timezone());
    List<Measurement> measurements = series == null ? List.of() : measurementsIn(series);
    List<String> done = new ArrayList<>();
    try (HistoryImport imports =
        new HistoryImport(new Cluster(kafka, kafkaConfig.propertiesFor(kafka)))) {
      if (recording != null) {
        Event event = imports.add(building, recording);
        done.add(
            "Imported " + event.id() + ": " + requireNonNull(event.assessment()).verdict() + ".");
      }
      if (series != null) {
        imports.add(building.id(), measurements, series.simulated());
        done.add("Imported " + measurements.size() + " values.");
      }
    }
    done.forEach(this::println);
  }

  private Recording dated(Recording recording, Building building) {
    if (recording.dated() == (start != null)) {
      String cause =
          recording.dated()
              ? "it has its own dates. Drop --start."
              : "it has no dates. Give --start.";
      throw new InputException(records.get(0) + ": " + cause);
    }
    if (start == null) {
      return recording;
    }
    Instant time = Timestamps.parse(start, building.timezone()).orElse(null);
    if (time == null || !time.isBefore(Instant.now()) || !time.isAfter(Instant.EPOCH)) {
      throw new InputException(
          "--start: '" + start + "' is not a past time. Write it like 2019-03-01T09:30:00Z.");
    }
    return recording.startingAt(time);
  }

  private List<Measurement> measurementsIn(SeriesTable series) {
    List<Measurement> all = new ArrayList<>();
    add(all, Measurement.Kind.TEMPERATURE, "imported", series.temperature());
    for (TimeSeries column : series.others()) {
      String name = column.name().toLowerCase(Locale.ROOT).replaceFirst("[_ ]\\(?hz\\)?$", "");
      if (!name.matches("f\\d{1,2}")) {
        remark("Left out, as it is neither a temperature nor named like f1: " + column.name());
      } else if (DoubleStream.of(column.values()).anyMatch(value -> value <= 0)) {
        throw new InputException(
            "%s: column %s holds a frequency that is not above zero. Leave a missing one empty."
                .formatted(table, column.name()));
      } else {
        add(all, Measurement.Kind.FREQUENCY, name, column);
      }
    }
    if (all.isEmpty()) {
      throw new InputException(table + ": no column is headed 'temperature', or like f1.");
    }
    return all;
  }

  private static void add(
      List<Measurement> all, Measurement.Kind kind, String name, TimeSeries series) {
    for (int index = 0; index < series.size(); index++) {
      Instant time = Instant.ofEpochSecond(series.times()[index]);
      all.add(new Measurement(kind, name, time, series.values()[index]));
    }
  }
}
