package org.isowatch.ingest.spool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.disk.FolderLock;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;

/** The folder of one agent's spool: its version, its lock, and the notes that sources keep. */
public final class SpoolFolder implements AutoCloseable {
  private static final int FORMAT = 1;

  private final Path root;
  private final FileChannel lock;

  private record Description(int format, String building) {}

  private SpoolFolder(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /**
   * Opens a folder, making it if need be.
   *
   * @throws InputException if it is in use, another building's, or written by a newer release
   */
  public static SpoolFolder open(Path root, String building) {
    try {
      Files.createDirectories(root);
      FileChannel lock =
          FolderLock.require(
              root, "another agent is using this spool. Stop it, or give this one another folder.");
      try {
        describe(root.resolve("spool.json"), building);
      } catch (IOException | InputException refused) {
        lock.close();
        throw refused;
      }
      return new SpoolFolder(root, lock);
    } catch (IOException failure) {
      throw InputException.of(root, failure);
    }
  }

  private static void describe(Path file, String building) throws IOException {
    if (!Files.exists(file)) {
      DurableFiles.replace(file, Json.write(new Description(FORMAT, building)));
      return;
    }
    Description found = read(file, Description.class).orElse(null);
    if (found == null) {
      throw new InputException(
          "%s: the file is damaged. Remove it if the spool is that of '%s'."
              .formatted(file, building));
    }
    if (found.format() > FORMAT) {
      throw new InputException(
          "%s: the spool is in format %s, and this release reads up to %s. Use a newer isowatch."
              .formatted(file, found.format(), FORMAT));
    }
    if (!building.equals(found.building())) {
      throw new InputException(
          "%s: the spool holds data of the building '%s', not '%s'. Give this agent another folder."
              .formatted(file, found.building(), building));
    }
  }

  /** What was last saved under a key; empty if nothing was, or it is damaged. */
  public <T> Optional<T> recall(String key, Class<T> type) {
    return read(noteFile(key), type);
  }

  public void save(String key, Object note) throws IOException {
    DurableFiles.replace(noteFile(key), Json.write(note));
  }

  private Path noteFile(String key) {
    return root.resolve("positions").resolve(UUID.nameUUIDFromBytes(key.getBytes(UTF_8)) + ".json");
  }

  private static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      return Optional.ofNullable(Json.read(Files.readString(file), type));
    } catch (IOException | InputException missingOrDamaged) {
      return Optional.empty();
    }
  }

  Path segments() {
    return root.resolve("segments");
  }

  /** Bytes free on its disk. If the system does not say, a write that fails will. */
  long freeSpace() {
    try {
      return Files.getFileStore(root).getUsableSpace();
    } catch (IOException unknown) {
      return Integer.MAX_VALUE;
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
