package org.isowatch.alerts.delivery;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The digests on disk, so that a restart goes on editing the same messages. */
final class DigestFile {
  private static final Logger LOG = LoggerFactory.getLogger(DigestFile.class);

  private final Path file;
  private volatile long savedVersion;
  private boolean failing;

  DigestFile(Path file) {
    this.file = file;
  }

  /** A damaged file is passed over: at worst a digest is then sent again. */
  List<Digest> read() {
    if (Files.notExists(file)) {
      return List.of();
    }
    try {
      Digest[] saved = Json.read(InputFiles.text(file), Digest[].class);
      return saved == null ? List.of() : Stream.of(saved).filter(DigestFile::isComplete).toList();
    } catch (InputException damaged) {
      LOG.error("{} cannot be read, so digests may be sent again: {}", file, damaged.getMessage());
      return List.of();
    }
  }

  private static boolean isComplete(@Nullable Digest digest) {
    return digest != null
        && Stream.of(digest.id(), digest.start(), digest.events(), digest.silent(), digest.sent())
            .allMatch(Objects::nonNull);
  }

  boolean holds(DigestBook book) {
    return savedVersion == book.version();
  }

  synchronized void write(DigestBook book) {
    if (holds(book)) {
      return;
    }
    DigestBook.Snapshot snapshot = book.snapshot();
    try {
      DurableFiles.replace(file, snapshot.json());
      savedVersion = snapshot.version();
      failing = false;
    } catch (IOException failure) {
      if (!failing) {
        LOG.error("Digests cannot be saved: {}", InputException.of(file, failure).getMessage());
      }
      failing = true;
    }
  }
}
