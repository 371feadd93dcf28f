package org.isowatch.ingest.spool;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.AgentHealth.Trouble;
import org.jspecify.annotations.Nullable;

/**
 * Frames on disk until the broker has them. An entry survives the death of the process once it is
 * appended, and a loss of power once {@link #sync} has returned. Safe for many threads.
 *
 * <p>Each entry has a grade from 0 for quiet to {@link #HIGHEST_GRADE}, which spreads to the data a
 * minute either side. Higher grades are sent first and given up last.
 */
public final class Spool implements AutoCloseable {
  public static final int HIGHEST_GRADE = 9;
  public static final long SMALLEST = 1_000_000;

  /** Each megabyte costs some 250 bytes of heap. */
  public static final long LARGEST = 32_000_000_000L;

  /** While the link is up, no more than this is sent twice after a crash. */
  private static final Duration TURNOVER = Duration.ofSeconds(10);

  private static final int LEAST_SEGMENTS = 16;

  /** Fresh and old data go to separate files, so that each file spans little time. */
  private enum SegmentKind {
    FRESH,
    BACKLOG
  }

  private final SegmentStore store;
  private final long segmentSize;
  private final LongSupplier freeSpace;
  private final ShakingTimes shaking = new ShakingTimes();
  private final Map<SegmentKind, Segment> open = new EnumMap<>(SegmentKind.class);
  private final Set<Segment> unsynced = new LinkedHashSet<>();
  private final Object syncing = new Object();
  private @Nullable LoadedSegment loaded;
  private long syncFailures;

  private Spool(SegmentStore store, long limit, LongSupplier freeSpace) {
    this.store = store;
    this.segmentSize = Math.min(SegmentFile.LARGEST, limit / LEAST_SEGMENTS);
    this.freeSpace = freeSpace;
  }

  /** Opens the spool with what earlier runs left in it, to hold up to a limit in bytes. */
  public static Spool open(SpoolFolder folder, long limit, Consumer<Trouble> troubles) {
    return open(folder.segments(), limit, folder::freeSpace, troubles);
  }

  static Spool open(Path segments, long limit, LongSupplier freeSpace, Consumer<Trouble> troubles) {
    SegmentStore store = new SegmentStore(segments, limit, troubles);
    try {
      store.recover();
    } catch (IOException failure) {
      throw InputException.of(segments, failure);
    }
    store.noteFreeSpace(freeSpace.getAsLong());
    return new Spool(store, limit, freeSpace);
  }

  /** Stores an entry that the caller sends at once, and must settle. Empty if it was not stored. */
  public synchronized Optional<Parcel> appendFresh(Entry entry, int grade) {
    return append(SegmentKind.FRESH, entry, grade);
  }

  /** Stores an entry for {@link #nextBacklog}. False if it was not stored. */
  public synchronized boolean appendBacklog(Entry entry, int grade) {
    Optional<Parcel> stored = append(SegmentKind.BACKLOG, entry, grade);
    stored.ifPresent(parcel -> settle(parcel, false));
    return stored.isPresent();
  }

  private Optional<Parcel> append(SegmentKind kind, Entry entry, int ownGrade) {
    shaking.note(entry, ownGrade).ifPresent(span -> store.raiseGrade(span, ownGrade));
    int grade = shaking.gradeAround(entry);
    int length = SegmentFormat.HEADER + entry.frame().length;
    if (!store.makeRoom(length, grade)) {
      return Optional.empty();
    }
    try {
      Segment segment = segmentWithRoom(kind, length);
      unsynced.add(segment);
      segment.file.raiseGrade(grade);
      int index = store.append(segment, entry);
      return Optional.of(new Parcel(segment, index, index + 1, entry.frame()));
    } catch (IOException failure) {
      store.reportFault("cannot be written", failure);
      store.noteFreeSpace(freeSpace.getAsLong());
      seal(kind);
      return Optional.empty();
    }
  }

  private Segment segmentWithRoom(SegmentKind kind, int length) throws IOException {
    Segment segment = open.get(kind);
    if (segment == null || !store.holds(segment) || segment.file.size() + length > segmentSize) {
      seal(kind);
      segment = store.create();
      open.put(kind, segment);
    }
    return segment;
  }

  private void seal(SegmentKind kind) {
    Segment segment = open.remove(kind);
    if (segment != null && store.holds(segment)) {
      segment.file.seal();
      unsynced.add(segment);
      removeIfDone(segment);
    }
  }

  private void sealIf(Predicate<Segment> due) {
    for (SegmentKind kind : SegmentKind.values()) {
      Segment segment = open.get(kind);
      if (segment != null && due.test(segment)) {
        seal(kind);
      }
    }
  }

  private void removeIfDone(Segment segment) {
    if (segment.file.isSealed() && segment.isAllDelivered()) {
      store.remove(segment);
    }
  }

  /**
   * The most urgent entries that nobody is sending, to be settled; more than one only if they fit.
   */
  public synchronized Optional<Parcel> nextBacklog(int mostBytes) {
    sealIf(Segment::hasUnsent);
    for (Optional<Segment> next = store.mostUrgent(); next.isPresent(); next = store.mostUrgent()) {
      if (loaded == null || !loaded.segment().equals(next.get())) {
        loaded = load(next.get());
      }
      if (loaded != null) {
        return Optional.of(loaded.nextParcel(mostBytes));
      }
    }
    loaded = null;
    return Optional.empty();
  }

  /** Null if the segment has nothing to send after all. */
  private @Nullable LoadedSegment load(Segment segment) {
    try {
      SegmentFormat.Contents contents = segment.load();
      if (contents.damaged()) {
        store.reportDamage();
      }
      removeIfDone(segment);
      return segment.hasUnsent() ? new LoadedSegment(segment, contents.entries()) : null;
    } catch (IOException failure) {
      store.reportFault("cannot be read", failure);
      segment.markUnreadable();
      return null;
    }
  }

  /** Forgets a parcel that the broker has; one that it has not becomes backlog. */
  public synchronized void settle(Parcel parcel, boolean delivered) {
    parcel.segment.release();
    if (delivered) {
      parcel.segment.markDelivered(parcel.first, parcel.end, parcel.storedBytes());
      removeIfDone(parcel.segment);
    }
  }

  /**
   * Forces all that was appended to the disk, without holding up appends.
   *
   * @return how often that has failed so far, for this caller or another
   */
  public long sync() {
    synchronized (syncing) {
      Map<SegmentFile, Boolean> finished = takeUnsynced();
      finished.forEach(this::sync);
      if (!finished.isEmpty()) {
        store.syncNames();
      }
      return syncFailures;
    }
  }

  private void sync(SegmentFile file, boolean finished) {
    try {
      try {
        file.sync();
      } finally {
        if (finished) {
          file.closeStream();
        }
      }
    } catch (IOException failure) {
      syncFailures++;
      store.reportFault("cannot be written", failure);
    }
  }

  /** Each file with news, and whether it has had its last. */
  private synchronized Map<SegmentFile, Boolean> takeUnsynced() {
    store.noteFreeSpace(freeSpace.getAsLong());
    sealIf(segment -> segment.hasFlowedFor(TURNOVER));
    Map<SegmentFile, Boolean> files = new LinkedHashMap<>();
    unsynced.forEach(segment -> files.put(segment.file, segment.file.isSealed()));
    unsynced.clear();
    return files;
  }

  public synchronized long bytes() {
    return store.bytes();
  }

  /** The part of {@link #bytes} that the broker does not have yet. */
  public synchronized long backlogBytes() {
    return store.undeliveredBytes();
  }

  @Override
  public void close() {
    synchronized (this) {
      sealIf(segment -> true);
    }
    sync();
  }
}
