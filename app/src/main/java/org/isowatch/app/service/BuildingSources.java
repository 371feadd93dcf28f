package org.isowatch.app.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;
import org.isowatch.dashboard.web.Notice;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The building files that {@code --building} names, read again and again. A file that has become
 * invalid is reported, and its last good text stays in force, across a restart too.
 */
public final class BuildingSources {
  private static final Logger LOG = LoggerFactory.getLogger(BuildingSources.class);

  private final List<Path> paths;
  private final Path copies;
  private Map<Path, BuildingFile> inForce = new LinkedHashMap<>();
  private List<Notice> notices = List.of();
  private List<String> lastStamps = List.of();
  private List<String> readStamps = List.of();

  private BuildingSources(List<Path> paths, Path copies) {
    this.paths = paths;
    this.copies = copies;
  }

  /**
   * Reads the files for a service on a data folder.
   *
   * @throws InputException if one is invalid and has never been valid there
   */
  public static BuildingSources open(List<Path> paths, Path data) {
    BuildingSources sources = new BuildingSources(paths, data.resolve("last-good"));
    sources.read(true);
    return sources;
  }

  public List<BuildingFile> files() {
    return List.copyOf(inForce.values());
  }

  List<Notice> notices() {
    return notices;
  }

  /** Reads the files if they have changed, and have then stayed the same since the last call. */
  boolean refresh() {
    List<String> stamps = stamps();
    boolean settled = stamps.equals(lastStamps) && !stamps.equals(readStamps);
    lastStamps = stamps;
    if (settled) {
      try {
        read(false);
      } catch (InputException unlisted) {
        notices =
            List.of(notice(null, unlisted.getMessage() + " The buildings stay as they were."));
      }
      keepCopies();
    }
    return settled;
  }

  private void read(boolean starting) {
    readStamps = stamps();
    List<Path> listed = new ArrayList<>(list());
    // A building stays with its own file when another file claims its id.
    listed.sort(Comparator.comparing(path -> !inForce.containsKey(path)));
    Map<Path, BuildingFile> read = new LinkedHashMap<>();
    List<Notice> found = new ArrayList<>();
    for (Path path : listed) {
      try {
        read.put(path, requireOwnId(path, BuildingFile.read(path), read, listed));
      } catch (InputException invalid) {
        BuildingFile last =
            starting
                ? copyOf(path)
                    .map(copy -> requireOwnId(path, copy, read, listed))
                    .orElseThrow(() -> invalid)
                : inForce.get(path);
        if (last == null) {
          found.add(notice(null, invalid.getMessage() + " This building is not being monitored."));
        } else {
          read.put(path, last);
          found.add(
              notice(
                  last.building().id(),
                  invalid.getMessage() + " The last good file stays in force."));
        }
      }
    }
    inForce = read;
    notices = found;
  }

  private BuildingFile requireOwnId(
      Path path, BuildingFile file, Map<Path, BuildingFile> read, List<Path> listed) {
    String id = file.building().id();
    for (Path other : listed) {
      BuildingFile theirs = read.getOrDefault(other, inForce.get(other));
      if (!other.equals(path) && theirs != null && theirs.building().id().equals(id)) {
        throw new InputException(
            "%s: the id '%s' is also that of %s. Give each building its own."
                .formatted(path, id, other));
      }
    }
    return file;
  }

  private static Notice notice(@Nullable String building, String text) {
    LOG.warn("{}", text);
    return new Notice(building, text);
  }

  /** Only once the data folder is this process's own. */
  void keepCopies() {
    inForce.forEach(
        (path, file) -> {
          try {
            byte[] text = file.text().getBytes(UTF_8);
            if (!Files.exists(placeOfCopy(path))
                || !Arrays.equals(text, Files.readAllBytes(placeOfCopy(path)))) {
              DurableFiles.replace(placeOfCopy(path), text);
            }
          } catch (IOException failure) {
            LOG.warn("No copy of {} could be kept: {}", path, failure.toString());
          }
        });
  }

  private Optional<BuildingFile> copyOf(Path path) {
    return Optional.of(placeOfCopy(path)).filter(Files::exists).map(BuildingFile::read);
  }

  private Path placeOfCopy(Path path) {
    return copies.resolve(
        UUID.nameUUIDFromBytes(path.toAbsolutePath().normalize().toString().getBytes(UTF_8))
            + ".last");
  }

  private List<String> stamps() {
    try {
      return list().stream()
          .map(path -> path + " " + path.toFile().length() + " " + path.toFile().lastModified())
          .toList();
    } catch (InputException unlisted) {
      return List.of(String.valueOf(unlisted.getMessage()));
    }
  }

  private List<Path> list() {
    Set<Path> listed = new LinkedHashSet<>();
    for (Path file : paths.stream().flatMap(path -> yamlFilesIn(path).stream()).toList()) {
      if (!listed.add(file)) {
        throw new InputException(
            file
                + ": it is named twice, so its id is also that of another building. Give each building its own.");
      }
    }
    return List.copyOf(listed);
  }

  private static List<Path> yamlFilesIn(Path path) {
    if (!Files.exists(path)) {
      throw new InputException(path + ": no such file or folder.");
    }
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
      List<Path> files =
          tree.filter(Files::isRegularFile)
              .filter(file -> file.getFileName().toString().matches("(?i)[^.].*\\.ya?ml"))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(
            path + ": the folder holds no .yaml file. Start one with 'isowatch init'.");
      }
      return files;
    } catch (IOException failure) {
      throw InputException.of(path, failure);
    } catch (UncheckedIOException failure) {
      throw InputException.of(path, requireNonNull(failure.getCause()));
    }
  }
}
