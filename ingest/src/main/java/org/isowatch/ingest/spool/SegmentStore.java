package org.isowatch.ingest.spool;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.AgentHealth.Kind;
import org.isowatch.core.reading.AgentHealth.Trouble;

/**
 * The segments on disk, kept within a limit by giving up the quietest and, of those, the oldest.
 */
final class SegmentStore {
  /** Left free on the disk, for the sources' positions and for the system. */
  static final long DISK_RESERVE = 8 << 20;

  /** The part of the reserve that shaking may use. */
  private static final long RESERVE_FOR_SHAKING = 7 << 20;

  private static final Comparator<Segment> LEAST_VALUED =
      Comparator.<Segment>comparingInt(segment -> segment.file.grade())
          .thenComparingLong(segment -> segment.file.number());
  private static final Comparator<Segment> MOST_URGENT =
      Comparator.<Segment>comparingInt(segment -> -segment.file.grade())
          .thenComparingLong(segment -> segment.file.number());

  private final Path folder;
  private final long limit;
  private final Consumer<Trouble> troubles;
  private final Set<Segment> segments = new LinkedHashSet<>();
  private long nextNumber;
  private long bytes;
  private long diskLimit;

  SegmentStore(Path folder, long limit, Consumer<Trouble> troubles) {
    this.folder = folder;
    this.limit = limit;
    this.troubles = troubles;
  }

  void recover() throws IOException {
    Files.createDirectories(folder);
    List<Path> paths;
    try (Stream<Path> listing = Files.list(folder)) {
      paths = listing.toList();
    }
    for (Path path : paths) {
      SegmentFile.recover(path).ifPresent(this::add);
    }
  }

  private Segment add(SegmentFile file) {
    Segment segment = new Segment(file);
    segments.add(segment);
    bytes += file.size();
    nextNumber = Math.max(nextNumber, file.number() + 1);
    return segment;
  }

  Segment create() throws IOException {
    return add(SegmentFile.create(folder, nextNumber));
  }

  int append(Segment segment, Entry entry) throws IOException {
    int index = segment.append(entry);
    bytes += SegmentFormat.HEADER + entry.frame().length;
    return index;
  }

  void noteFreeSpace(long free) {
    diskLimit = bytes + free - DISK_RESERVE;
  }

  /** False if there is no room short of giving up harder shaking than the newcomer's. */
  boolean makeRoom(int needed, int grade) {
    long room = Math.min(limit, diskLimit + (grade > 0 ? RESERVE_FOR_SHAKING : 0));
    while (bytes + needed > room) {
      Optional<Segment> victim =
          segments.stream().min(LEAST_VALUED).filter(least -> least.file.grade() <= grade);
      if (victim.isEmpty()) {
        reportFull(grade);
        return false;
      }
      if (!victim.get().isAllDelivered()) {
        reportFull(victim.get().file.grade());
      }
      remove(victim.get());
    }
    return true;
  }

  private void reportFull(int gradeGivenUp) {
    String loss =
        gradeGivenUp == 0 ? "quiet data is given up." : "records of shaking are given up.";
    boolean diskFull = diskLimit < limit;
    String detail =
        (diskFull ? "The disk that holds " : "The spool ") + folder + " is full, and " + loss;
    troubles.accept(new Trouble(diskFull ? Kind.DISK_FAULT : Kind.SPOOL_FULL, detail));
  }

  void remove(Segment segment) {
    if (segments.remove(segment)) {
      bytes -= segment.file.size();
      try {
        segment.file.delete();
      } catch (IOException failure) {
        reportFault("cannot be cleared", failure);
      }
    }
  }

  void reportFault(String what, IOException failure) {
    String detail = "The spool " + folder + " " + what + ": " + reasonOf(failure) + ".";
    troubles.accept(new Trouble(Kind.DISK_FAULT, detail));
  }

  /** Without the segment's name, so that one fault stays one trouble. */
  private static String reasonOf(IOException failure) {
    String message = requireNonNull(InputException.of(Path.of(""), failure).getMessage());
    return message.replaceFirst("^: (.*\\.segment )?", "");
  }

  void reportDamage() {
    String detail =
        "A file of the spool %s was damaged, and the frames that were hit are lost."
            .formatted(folder);
    troubles.accept(new Trouble(Kind.DISK_FAULT, detail));
  }

  void raiseGrade(ShakingTimes.Span span, int grade) {
    segments.stream()
        .filter(segment -> segment.file.overlaps(span.first(), span.last()))
        .forEach(segment -> segment.file.raiseGrade(grade));
  }

  Optional<Segment> mostUrgent() {
    return segments.stream().filter(Segment::canBeSent).min(MOST_URGENT);
  }

  boolean holds(Segment segment) {
    return segments.contains(segment);
  }

  long bytes() {
    return bytes;
  }

  long undeliveredBytes() {
    return segments.stream().mapToLong(Segment::undeliveredBytes).sum();
  }

  /** Makes the names of new files safe from a loss of power. */
  void syncNames() {
    try (FileChannel directory = FileChannel.open(folder)) {
      directory.force(true);
    } catch (IOException unsupported) {
      // Not every system can sync a folder. A disk that has failed shows when its files are synced.
    }
  }
}
