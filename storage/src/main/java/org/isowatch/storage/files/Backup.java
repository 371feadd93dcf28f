package org.isowatch.storage.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Copies a data folder while its service runs. The broker's positions are copied first, then what
 * the components have written, then the topics. So each part holds at least what the parts before
 * it count on, and a service starts from the copy as it would after a crash.
 */
public final class Backup {
  private static final String FRAMES = "isowatch.frames.";

  /** Each is made from those after it. */
  private static final List<String> TOPIC_ORDER =
      List.of("isowatch.deliveries", "isowatch.alerts", "isowatch.events", "isowatch.", FRAMES);

  /** The rest of a broker's files are indexes and checkpoints, which it makes again. */
  private static final Pattern BROKER_FILE =
      Pattern.compile(
          ".*\\.(log|checkpoint|properties|metadata)|quorum-state|leader-epoch-checkpoint");

  private static final Pattern TRANSIENT =
      Pattern.compile(
          "lock|%s|.*\\.(draft|sqlite-wal|sqlite-shm|sqlite-journal)|.*\\%s"
              .formatted(DataFolder.RESERVE, DayFile.INDEX));
  private static final int ATTEMPTS = 5;

  private final Path data;
  private final Manifest manifest;
  private final @Nullable Manifest earlier;

  /** What a backup holds. */
  public record Summary(int files, long bytes) {}

  private Backup(Path data, Path backup, @Nullable Path earlier) {
    this.data = data;
    this.manifest = Manifest.empty(backup);
    this.earlier = earlier == null ? null : Manifest.in(earlier);
  }

  /**
   * Makes a backup in a new folder.
   *
   * @param earlier a backup with which unchanged files are shared, by hard links
   */
  public static Summary make(Path data, Path backup, @Nullable Path earlier) {
    DataFolder.requireReadable(data);
    if (!Files.exists(data.resolve(DataFolder.DESCRIPTION))) {
      throw new InputException(
          data + ": it is not a data folder, as it has no " + DataFolder.DESCRIPTION + ".");
    }
    if (backup.toAbsolutePath().normalize().startsWith(data.toAbsolutePath().normalize())) {
      throw new InputException(backup + ": a backup cannot lie inside the folder that it copies.");
    }
    try {
      Backup job = new Backup(data, backup, earlier);
      ChecksummedFiles.requireEmpty(backup);
      return job.run();
    } catch (IOException failure) {
      throw InputException.under(backup, failure);
    }
  }

  private Summary run() throws IOException {
    Path broker = data.resolve(DataFolder.BROKER);
    copyFromBroker(entriesOf(broker).stream().filter(entry -> !isTopic(entry)).toList());
    for (Path entry : entriesOf(data)) {
      if (!entry.equals(broker) && !entry.endsWith("lost+found")) {
        copyTree(entry);
      }
    }
    Stream<Path> topics = entriesOf(broker).stream().filter(Backup::isTopic);
    copyFromBroker(topics.sorted(Comparator.comparingInt(Backup::copyOrderOf)).toList());
    manifest.write();
    long bytes = 0;
    for (String name : manifest.sums().keySet()) {
      bytes += Files.size(manifest.data().resolve(name));
    }
    return new Summary(manifest.sums().size(), bytes);
  }

  private static boolean isTopic(Path entry) {
    return copyOrderOf(entry) >= 0;
  }

  private static int copyOrderOf(Path entry) {
    String name = entry.getFileName().toString();
    return TOPIC_ORDER.stream()
        .filter(name::startsWith)
        .max(Comparator.comparingInt(String::length))
        .map(TOPIC_ORDER::indexOf)
        .orElse(-1);
  }

  private void copyFromBroker(List<Path> entries) throws IOException {
    for (Path entry : entries) {
      for (int attempt = 1; !copyPartition(entry); attempt++) {
        if (attempt == ATTEMPTS) {
          throw new InputException(entry + ": it keeps changing. Try again later.");
        }
      }
    }
  }

  /** False, and nothing is kept, if the broker removed or merged a segment meanwhile. */
  private boolean copyPartition(Path entry) throws IOException {
    List<Path> files =
        new ArrayList<>(Files.isDirectory(entry) ? entriesOf(entry) : List.of(entry));
    files.removeIf(file -> !BROKER_FILE.matcher(file.getFileName().toString()).matches());
    try {
      for (Path file : files) {
        copy(file);
      }
      return true;
    } catch (NoSuchFileException gone) {
      for (Path file : files) {
        forget(file);
      }
      return false;
    }
  }

  private void copyTree(Path entry) throws IOException {
    String name = entry.getFileName().toString();
    if (Files.isDirectory(entry)) {
      for (Path inner : entriesOf(entry)) {
        copyTree(inner);
      }
    } else if (name.endsWith(".sqlite")) {
      copyDatabase(entry);
    } else if (!TRANSIENT.matcher(name).matches()) {
      try {
        copy(entry);
      } catch (NoSuchFileException pastItsRetention) {
        forget(entry);
      }
    }
  }

  private void copy(Path file) throws IOException {
    String name = Manifest.nameOf(data, file);
    Path target = manifest.data().resolve(name);
    String shared = share(name, file, target);
    manifest.sums().put(name, shared != null ? shared : ChecksummedFiles.copy(file, target));
  }

  /** The checksum, if the earlier backup has the file as it is now and could be linked to. */
  private @Nullable String share(String name, Path file, Path target) {
    if (earlier == null || !earlier.sums().containsKey(name)) {
      return null;
    }
    Path old = earlier.data().resolve(name);
    try {
      if (Files.size(old) != Files.size(file)
          || !Files.getLastModifiedTime(old).equals(Files.getLastModifiedTime(file))) {
        return null;
      }
      Files.createDirectories(target.getParent());
      Files.createLink(target, old);
      return earlier.sums().get(name);
    } catch (IOException | UnsupportedOperationException noLink) {
      return null;
    }
  }

  private void forget(Path file) throws IOException {
    String name = Manifest.nameOf(data, file);
    manifest.sums().remove(name);
    Files.deleteIfExists(manifest.data().resolve(name));
  }

  /** SQLite makes the copy, as it stood at one moment. */
  private void copyDatabase(Path file) throws IOException {
    String name = Manifest.nameOf(data, file);
    Path target = manifest.data().resolve(name);
    Files.createDirectories(target.getParent());
    Properties settings = new Properties();
    settings.setProperty("busy_timeout", "10000");
    try (Connection connection =
            DriverManager.getConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri(), settings);
        PreparedStatement vacuum = connection.prepareStatement("VACUUM INTO ?")) {
      vacuum.setString(1, target.toAbsolutePath().toString());
      vacuum.execute();
    } catch (SQLException failure) {
      throw new InputException(file + ": it could not be copied: " + failure.getMessage(), failure);
    }
    try (FileChannel written = FileChannel.open(target, StandardOpenOption.WRITE)) {
      written.force(false);
    }
    manifest.sums().put(name, ChecksummedFiles.sumOf(target));
  }

  private static List<Path> entriesOf(Path folder) throws IOException {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (NoSuchFileException none) {
      return List.of();
    }
  }
}
