package org.isowatch.app.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.isowatch.core.input.InputException;
import org.isowatch.core.text.Resources;
import org.isowatch.ingest.inventory.Inventory;
import org.isowatch.ingest.inventory.SensorDraft;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a commented building file to start from.")
final class InitCommand extends Subcommand {
  private static final String SENSORS_SECTION = "# channel is ";

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "Where to write it (default: standard output). Never overwritten.")
  @Nullable Path file;

  @Option(
      names = "--inventory",
      paramLabel = "STATIONXML",
      description = "Take the sensors' channels, directions, gains and dates from this file.")
  @Nullable Path inventory;

  @Override
  void run() {
    String starter =
        Resources.text(InitCommand.class, "/org/isowatch/app/example-building.yaml").orElseThrow();
    if (inventory != null) {
      String building = starter.substring(0, starter.indexOf(SENSORS_SECTION));
      starter =
          building.replace("Every value below", "Every value above 'sensors'")
              + SensorDraft.of(inventory, Inventory.read(inventory));
    }
    if (file == null) {
      out().print(starter);
      return;
    }
    try {
      Files.writeString(file, starter, StandardOpenOption.CREATE_NEW);
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    }
    remark(
        "Wrote %s. Put in your building's values%s, then run 'isowatch check %s'."
            .formatted(file, inventory == null ? "" : " and each sensor's level and place", file));
  }
}
