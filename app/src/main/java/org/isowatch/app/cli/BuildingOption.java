package org.isowatch.app.cli;

import java.nio.file.Path;
import org.isowatch.core.building.file.BuildingFile;
import picocli.CommandLine.Option;

/** The {@code --building} option of the commands that work on one building. */
final class BuildingOption {
  @Option(
      names = "--building",
      required = true,
      paramLabel = "FILE",
      description = "The building file.")
  Path path;

  BuildingFile read() {
    return BuildingFile.read(path);
  }
}
