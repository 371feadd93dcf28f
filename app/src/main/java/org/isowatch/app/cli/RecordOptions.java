package org.isowatch.app.cli;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Spelling;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.file.ReadOptions;
import org.isowatch.ingest.file.RecordFiles;
import org.isowatch.ingest.inventory.Inventory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of every command that reads records. */
final class RecordOptions {
  @Option(
      names = "--unit",
      paramLabel = "UNIT",
      description = "Unit of values whose file states none: g, m/s2, cm/s2 and others.")
  @Nullable String unit;

  @Option(
      names = "--rate",
      paramLabel = "HZ",
      description = "Samples per second of a table that has no time column.")
  @Nullable Double rate;

  @Option(
      names = "--inventory",
      paramLabel = "STATIONXML",
      description = "Gains for channels that are in counts.")
  @Nullable Path inventory;

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  Recording read(List<Path> paths) {
    return RecordFiles.read(
        paths, options(ZoneOffset.UTC), command.commandLine().getErr()::println);
  }

  Recording readFor(Building building, List<Path> paths, Consumer<String> notes) {
    return RecordFiles.readFor(building, paths, options(building.timezone()), notes);
  }

  private ReadOptions options(ZoneId timezone) {
    Unit given = null;
    if (unit != null) {
      String advice = Spelling.suggest(unit, Unit.symbols(Dimension.ACCELERATION));
      String unknown = "--unit: unknown unit '" + unit + "'. " + advice;
      given = Unit.find(unit).orElseThrow(() -> new InputException(unknown));
    }
    return new ReadOptions(
        given,
        rate == null ? null : Subcommand.inRange("--rate", rate, Trace.MIN_RATE, Trace.MAX_RATE),
        timezone,
        inventory == null ? null : Inventory.read(inventory));
  }
}
