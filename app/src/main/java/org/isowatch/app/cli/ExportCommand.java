package org.isowatch.app.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import org.isowatch.core.input.InputException;
import org.isowatch.storage.files.DataFolder;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.files.WaveformExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    description = "Write an event's waveforms as miniSEED with StationXML, and as CSV.",
    sortOptions = false)
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "EVENT", description = "The event's id.")
  String event;

  @Mixin DataFolderOption folder;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where to write (default: here).")
  Path output = Path.of("");

  @Override
  void run() {
    Path events = DataFolder.eventsIn(folder.data);
    WaveformExport export = new EventRecords(events).exportOf(event).orElse(null);
    if (export == null) {
      throw new InputException(
          "%s: there is no record of event %s. The folder lists those there are."
              .formatted(events, event));
    }
    workOn(output, () -> Files.createDirectories(output.toAbsolutePath()));
    save(".mseed", export.miniSeed());
    save(".xml", export.stationXml());
    save(".csv", export.csv());
  }

  private void save(String extension, byte[] content) {
    Path file = output.resolve(event + extension);
    write(file, content);
    println(file);
  }
}
