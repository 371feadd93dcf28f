package org.isowatch.ingest.spool;

import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * One file of the spool. Its name is {@code NUMBER_GRADE.segment} while it is written, and then
 * {@code NUMBER_GRADE_FROM_TO.segment} with the epoch seconds of its data, so that a restart need
 * not read the files.
 */
final class SegmentFile {
  static final int LARGEST = 1 << 20;
  private static final Pattern NAME =
      Pattern.compile("(\\d{1,18})_(\\d)(?:_(-?\\d{1,11})_(-?\\d{1,11}))?\\.segment");

  private final Path folder;
  private final long number;
  private String name;
  private int grade;
  private long from = Long.MAX_VALUE;
  private long to = Long.MIN_VALUE;
  private long size;
  private boolean sealed;
  private volatile boolean deleted;

  /** Not a channel, which an interrupt of any one thread would close for all. */
  private volatile @Nullable FileOutputStream out;

  private SegmentFile(Path folder, long number, int grade, String name) {
    this.folder = folder;
    this.number = number;
    this.grade = grade;
    this.name = name;
  }

  static SegmentFile create(Path folder, long number) throws IOException {
    SegmentFile file = new SegmentFile(folder, number, 0, "");
    file.name = file.properName();
    Files.createDirectories(folder);
    file.out = new FileOutputStream(file.path().toFile());
    return file;
  }

  /** A file that an earlier run left; empty if it is not a segment. */
  static Optional<SegmentFile> recover(Path path) throws IOException {
    Matcher parts = NAME.matcher(path.getFileName().toString());
    if (!parts.matches()) {
      return Optional.empty();
    }
    long number = Long.parseLong(parts.group(1));
    int grade = Integer.parseInt(parts.group(2));
    SegmentFile file =
        new SegmentFile(requireNonNull(path.getParent()), number, grade, parts.group());
    file.size = Files.size(path);
    file.sealed = true;
    if (parts.group(3) == null) {
      file.findRange();
    } else {
      file.from = Long.parseLong(parts.group(3));
      file.to = Long.parseLong(parts.group(4));
    }
    return Optional.of(file);
  }

  private void findRange() {
    try {
      read().entries().forEach(this::widen);
    } catch (IOException unreadable) {
      // It is reported when its turn comes to be sent, and must not keep the agent from starting.
      return;
    }
    rename();
  }

  void append(Entry entry) throws IOException {
    byte[] bytes = SegmentFormat.encode(entry);
    requireNonNull(out).write(bytes);
    size += bytes.length;
    widen(entry);
  }

  private void widen(Entry entry) {
    from = Math.min(from, Math.floorDiv(entry.start(), Nanos.PER_SECOND));
    to = Math.max(to, Math.floorDiv(entry.end(), Nanos.PER_SECOND));
  }

  SegmentFormat.Contents read() throws IOException {
    try (InputStream in = new FileInputStream(path().toFile())) {
      return SegmentFormat.decode(in.readNBytes(LARGEST));
    }
  }

  /** Whether it holds data between two epoch seconds. */
  boolean overlaps(long first, long last) {
    return from <= last && to >= first;
  }

  void raiseGrade(int least) {
    if (least > grade) {
      grade = least;
      rename();
    }
  }

  void seal() {
    sealed = true;
    rename();
  }

  /** A name that cannot be changed costs only the file's rank after a restart. */
  private void rename() {
    String proper = properName();
    if (path().toFile().renameTo(folder.resolve(proper).toFile())) {
      name = proper;
    }
  }

  private String properName() {
    String range = sealed && from <= to ? "_" + from + "_" + to : "";
    return String.format(Locale.ROOT, "%012d_%d%s.segment", number, grade, range);
  }

  /** Safe beside any other call, so that no append waits for the disk. */
  void sync() throws IOException {
    FileOutputStream stream = out;
    try {
      if (stream != null) {
        stream.getFD().sync();
      }
    } catch (IOException failure) {
      if (!deleted) {
        throw failure;
      }
    }
  }

  void closeStream() throws IOException {
    FileOutputStream stream = out;
    out = null;
    if (stream != null) {
      stream.close();
    }
  }

  void delete() throws IOException {
    deleted = true;
    closeStream();
    Files.deleteIfExists(path());
  }

  Path path() {
    return folder.resolve(name);
  }

  long number() {
    return number;
  }

  /** How hard the shaking was that it holds or borders on; 0 for quiet. */
  int grade() {
    return grade;
  }

  long size() {
    return size;
  }

  boolean isSealed() {
    return sealed;
  }
}
