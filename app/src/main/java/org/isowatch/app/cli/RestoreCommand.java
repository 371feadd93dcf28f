package org.isowatch.app.cli;

import java.nio.file.Path;
import org.isowatch.core.input.InputException;
import org.isowatch.storage.files.Restore;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "restore",
    description = "Check a backup, and make a data folder from it.",
    sortOptions = false)
final class RestoreCommand extends Subcommand {
  @Parameters(paramLabel = "BACKUP", description = "A folder that 'backup' wrote.")
  Path backup;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder to make; it must be new or empty.")
  @Nullable Path data;

  @Option(names = "--check", description = "Only check the backup.")
  boolean checkOnly;

  @Override
  void run() {
    if (checkOnly == (data != null)) {
      throw new InputException("give either --data with the folder to make, or --check.");
    }
    if (data == null) {
      println("All " + BackupCommand.describe(Restore.check(backup)) + " are whole.");
    } else {
      println(
          "Restored " + BackupCommand.describe(Restore.into(backup, data)) + " to " + data + ".");
      remark(
          "Logins are as they were at the backup. Remove again any station, user or token that has been ended since.");
    }
  }
}
