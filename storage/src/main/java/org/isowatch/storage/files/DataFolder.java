package org.isowatch.storage.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.disk.FolderLock;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The folder that holds all of one service's data. Only one process may have it open. */
public final class DataFolder implements AutoCloseable {
  static final String DESCRIPTION = "isowatch.json";
  static final String RESERVE = "reserve";
  static final String BROKER = "kafka";

  private static final int FORMAT = 1;

  private static final String CATALOGUE = "catalogue.sqlite";

  private final Path root;
  private final Description description;
  private final FileChannel lock;

  /** The progress id is null unless the folder was restored without its broker. */
  private record Description(int format, String id, @Nullable String progressId) {}

  private DataFolder(Path root, Description description, FileChannel lock) {
    this.root = root;
    this.description = description;
    this.lock = lock;
  }

  /**
   * Opens a folder, making it if need be.
   *
   * @throws InputException if it is in use, or was written by a newer release
   */
  public static DataFolder open(Path root) {
    Path file = root.resolve(DESCRIPTION);
    try {
      Files.createDirectories(root);
      Optional<Description> found =
          Files.exists(file) ? Optional.of(describedBy(file)) : Optional.empty();
      FileChannel lock =
          FolderLock.require(
              root,
              "another isowatch is using this data folder. Stop it, or give --data another folder.");
      try {
        return new DataFolder(root, found.isPresent() ? found.get() : describeAnew(file), lock);
      } catch (IOException | RuntimeException failure) {
        lock.close();
        throw failure;
      }
    } catch (IOException failure) {
      throw InputException.of(root, failure);
    }
  }

  private static Description describeAnew(Path file) throws IOException {
    Description description = new Description(FORMAT, UUID.randomUUID().toString(), null);
    DurableFiles.replace(file, Json.write(description));
    return description;
  }

  private static Description describedBy(Path file) throws IOException {
    Description description;
    try {
      description = Json.read(Files.readString(file), Description.class);
    } catch (InputException damaged) {
      throw new InputException(file + ": the file is damaged. Restore it from a backup.", damaged);
    }
    if (description == null || (description.format <= FORMAT && description.id == null)) {
      throw new InputException(file + ": the file is damaged. Restore it from a backup.");
    }
    if (description.format > FORMAT) {
      throw new InputException(
          "%s: the data is in format %s, and this release reads up to %s. Use a newer isowatch."
              .formatted(file, description.format, FORMAT));
    }
    return description;
  }

  /** Tells this folder from every other, for as long as it exists. */
  public String id() {
    return description.id;
  }

  /** The name under which the broker keeps how far this folder has read each topic. */
  public String progressId() {
    return Objects.requireNonNullElse(description.progressId, description.id);
  }

  /** A file that only holds space back. */
  public Path reserve() {
    return root.resolve(RESERVE);
  }

  public Path broker() {
    return root.resolve(BROKER);
  }

  public Path catalogue() {
    return root.resolve(CATALOGUE);
  }

  /**
   * For managing users while another process has the folder open. The catalogue is to hold their
   * hashes, so it is closed to all but its owner and group.
   *
   * @throws InputException if the folder is missing, or was written by a newer release
   */
  public static Path privateCatalogueIn(Path root) {
    requireReadable(root);
    Path catalogue = root.resolve(CATALOGUE);
    try {
      if (!Files.exists(catalogue)) {
        Files.write(catalogue, new byte[0], StandardOpenOption.CREATE);
      }
      closeToOthers(catalogue);
      closeToOthers(root.resolve(CATALOGUE + "-wal"));
      return catalogue;
    } catch (IOException failure) {
      throw InputException.of(catalogue, failure);
    }
  }

  /**
   * For managing the stations' logins while another process has the folder open.
   *
   * @throws InputException if the folder is missing, or was written by a newer release
   */
  public static Path stationsIn(Path root) {
    requireReadable(root);
    return root.resolve("stations");
  }

  /** Refuses a folder that is missing, or that a newer release has written. */
  static void requireReadable(Path root) {
    if (!Files.isDirectory(root)) {
      throw new InputException(
          root + ": no such folder. Give --data the folder that 'serve' uses.");
    }
    Path file = root.resolve(DESCRIPTION);
    try {
      if (Files.exists(file)) {
        describedBy(file);
      }
    } catch (IOException failure) {
      throw InputException.of(file, failure);
    }
  }

  /** The description in a file, for a folder that is to read every topic from its start again. */
  static String withoutProgress(Path file) throws IOException {
    Description old = describedBy(file);
    return Json.write(new Description(old.format, old.id, UUID.randomUUID().toString()));
  }

  private static void closeToOthers(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (view != null && Files.exists(file)) {
      Set<PosixFilePermission> permissions = new HashSet<>(view.readAttributes().permissions());
      if (permissions.removeAll(PosixFilePermissions.fromString("------rwx"))) {
        view.setPermissions(permissions);
      }
    }
  }

  public Path outbox() {
    return root.resolve("outbox.jsonl");
  }

  /** What still matters of the topics that are kept for years. It can be made again from them. */
  @ApiStatus.Internal
  public Path snapshots() {
    return root.resolve("snapshots");
  }

  public Path series() {
    return root.resolve("series.sqlite");
  }

  public Path archive() {
    return root.resolve("archive");
  }

  public Path events() {
    return eventsIn(root);
  }

  /** For reading events while another process has the folder open. */
  public static Path eventsIn(Path root) {
    if (Files.isDirectory(root)) {
      requireReadable(root);
    }
    return root.resolve("events");
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
