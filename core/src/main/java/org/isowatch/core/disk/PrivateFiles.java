package org.isowatch.core.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;

/** Files and folders that only their owner may read, where the file system has such a notion. */
public final class PrivateFiles {
  private PrivateFiles() {}

  /** A folder that is there already is left as it is. */
  public static void createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
      closeFolder(folder);
    }
  }

  public static void closeFolder(Path folder) throws IOException {
    restrict(folder, "rwx------");
  }

  public static void write(Path file, String text) throws IOException {
    Files.write(file, new byte[0]);
    restrict(file, "rw-------");
    Files.writeString(file, text);
  }

  private static void restrict(Path path, String permissions) throws IOException {
    if (Files.getFileStore(path).supportsFileAttributeView(PosixFileAttributeView.class)) {
      Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
    }
  }
}
