package org.isowatch.ingest.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.isowatch.core.input.InputException;

/** The records in a folder and below it, each with a state that changes whenever it is written. */
final class FolderListing extends SimpleFileVisitor<Path> {
  private static final int MOST_FILES = 10_000;
  private static final int DEEPEST = 8;

  /** What transfer programs call a file while they write it. */
  private static final Pattern UNFINISHED =
      Pattern.compile("(?i)\\..*|.*\\.(tmp|part|partial|filepart)");

  private final Path folder;
  private final PathMatcher wanted;
  private final Map<String, String> states = new TreeMap<>();
  private final List<String> unreadable = new ArrayList<>();

  private FolderListing(Path folder, PathMatcher wanted) {
    this.folder = folder;
    this.wanted = wanted;
  }

  static FolderListing of(Path folder, PathMatcher wanted) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      throw new IOException("there is no such folder, or it may not be read");
    }
    FolderListing listing = new FolderListing(folder, wanted);
    Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), DEEPEST, listing);
    return listing;
  }

  /** By path inside the folder. */
  Map<String, String> states() {
    return states;
  }

  /** What could not be looked into, with the reason. */
  List<String> unreadable() {
    return unreadable;
  }

  @Override
  public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
    return !directory.equals(folder) && isUnfinished(directory)
        ? FileVisitResult.SKIP_SUBTREE
        : FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
    if (attributes.isRegularFile() && !isUnfinished(file) && wanted.matches(file.getFileName())) {
      states.put(
          folder.relativize(file).toString(),
          attributes.size() + "@" + attributes.lastModifiedTime().toMillis());
    }
    if (states.size() > MOST_FILES) {
      throw new IOException(
          "it holds more than the limit of " + MOST_FILES + " files; move the old ones away");
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    if (!(failure instanceof NoSuchFileException) && !file.endsWith("lost+found")) {
      unreadable.add(requireNonNull(InputException.of(file, failure).getMessage()));
    }
    return FileVisitResult.CONTINUE;
  }

  private static boolean isUnfinished(Path path) {
    return UNFINISHED.matcher(path.getFileName().toString()).matches();
  }
}
