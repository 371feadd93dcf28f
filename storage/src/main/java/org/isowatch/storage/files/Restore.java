package org.isowatch.storage.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;

/** Makes a data folder from a backup. */
public final class Restore {
  private Restore() {}

  /**
   * Checks every file of a backup, and writes nothing.
   *
   * @throws InputException naming the first file that is missing or damaged
   */
  public static Backup.Summary check(Path backup) {
    Manifest manifest = Manifest.in(backup);
    if (!manifest.sums().containsKey(DataFolder.DESCRIPTION)) {
      throw new InputException(backup + ": its list of files is incomplete.");
    }
    long bytes = 0;
    try {
      for (Map.Entry<String, String> entry : manifest.sums().entrySet()) {
        Path file = manifest.data().resolve(entry.getKey());
        requireSum(file, ChecksummedFiles.sumOf(file), entry.getValue());
        bytes += Files.size(file);
      }
      requireAllListed(manifest);
    } catch (IOException failure) {
      throw InputException.under(backup, failure);
    }
    DataFolder.requireReadable(manifest.data());
    return new Backup.Summary(manifest.sums().size(), bytes);
  }

  /** A list that was cut short would otherwise pass, and restore a part. */
  private static void requireAllListed(Manifest manifest) throws IOException {
    try (Stream<Path> tree = Files.walk(manifest.data())) {
      for (Path file : tree.filter(Files::isRegularFile).toList()) {
        if (!manifest.sums().containsKey(Manifest.nameOf(manifest.data(), file))) {
          throw new InputException(
              file
                  + ": it is not in the backup's list of files. If it was put there later, remove it.");
        }
      }
    }
  }

  /** Checks a backup, and then copies it into a new or empty folder. */
  public static Backup.Summary into(Path backup, Path data) {
    Backup.Summary summary = check(backup);
    Manifest manifest = Manifest.in(backup);
    Path description = data.resolve(DataFolder.DESCRIPTION);
    try {
      ChecksummedFiles.requireEmpty(data);
      // No service starts on a folder whose restoring was broken off.
      DurableFiles.replace(description, "The restore did not finish.\n");
      for (Map.Entry<String, String> entry : manifest.sums().entrySet()) {
        if (!entry.getKey().equals(DataFolder.DESCRIPTION)) {
          Path file = manifest.data().resolve(entry.getKey());
          requireSum(
              file, ChecksummedFiles.copy(file, data.resolve(entry.getKey())), entry.getValue());
        }
      }
      // A cluster outside has gone on since the backup, and remembers the folder as further on.
      Path original = manifest.data().resolve(DataFolder.DESCRIPTION);
      boolean hasBroker = Files.exists(data.resolve(DataFolder.BROKER));
      DurableFiles.replace(
          description,
          hasBroker ? Files.readString(original) : DataFolder.withoutProgress(original));

    } catch (IOException failure) {
      throw InputException.under(data, failure);
    }
    return summary;
  }

  private static void requireSum(Path file, String found, String expected) {
    if (!found.equals(expected)) {
      throw new InputException(
          file + ": its checksum is wrong, so it was damaged. Use another backup.");
    }
  }
}
