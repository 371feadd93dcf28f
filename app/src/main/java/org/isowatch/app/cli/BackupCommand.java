package org.isowatch.app.cli;

import java.nio.file.Path;
import org.isowatch.core.input.Decimals;
import org.isowatch.storage.files.Backup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "backup",
    description = "Copy a data folder, also while its service runs.",
    sortOptions = false)
final class BackupCommand extends Subcommand {
  @Mixin DataFolderOption folder;

  @Parameters(paramLabel = "BACKUP", description = "A new folder to hold the backup.")
  Path backup;

  @Option(
      names = "--since",
      paramLabel = "BACKUP",
      description = "An earlier backup on the same disk, with which unchanged files are shared.")
  @Nullable Path earlier;

  @Override
  void run() {
    Backup.Summary summary = Backup.make(folder.data, backup, earlier);
    println("Backed up " + describe(summary) + " to " + backup + ".");
  }

  static String describe(Backup.Summary summary) {
    return summary.files() + " files of " + Decimals.format(summary.bytes() / 1e6, 3) + " MB";
  }
}
