package org.isowatch.storage.files;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.disk.DurableFiles;
import org.isowatch.core.input.Timestamps;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.SeedId;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One building's continuous waveforms, in the SeisComP Data Structure: a file for each channel and
 * day. Samples may come in any order and more than once; reading gives each once.
 */
public final class SdsArchive {
  private static final Logger LOG = LoggerFactory.getLogger(SdsArchive.class);
  private static final long DAY = Duration.ofDays(1).toNanos();

  /** So many samples waiting in memory are written without being asked. */
  private static final int MOST_WAITING = 500_000;

  private static final String SURVEYED = "surveyed-until.txt";
  private static final Pattern DAY_FILE = Pattern.compile(".*\\.D\\.\\d{4}\\.\\d{3}");

  private final Path root;
  private final WriteBuffer unwritten = new WriteBuffer();
  private final Set<DayFile> unsynced = new HashSet<>();
  private final Set<Path> damagedFiles = ConcurrentHashMap.newKeySet();
  private @Nullable ChannelCodes codes;

  /**
   * The samples of a stretch of time.
   *
   * @param intact false if a damaged record may have held more
   */
  public record Extract(List<Trace> traces, boolean intact) {}

  public SdsArchive(Path root) {
    this.root = root;
  }

  /** Takes a trace, which is safe only after {@link #flush}. */
  public synchronized void append(Trace trace) throws IOException {
    if (unwritten.samples() > MOST_WAITING) {
      write();
    }
    unwritten.add(trace);
  }

  /** Puts everything taken so far on the disk. */
  public synchronized void flush() throws IOException {
    write();
    for (DayFile file : unsynced) {
      file.sync();
    }
    unsynced.clear();
  }

  /** Hands everything taken so far to the system, whose cache a loss of power may still empty. */
  public synchronized void write() throws IOException {
    Deque<Trace> traces = new ArrayDeque<>(unwritten.take());
    try {
      if (!traces.isEmpty()) {
        codes = codes().including(traces.stream().map(Trace::channel).toList());
      }
      for (; !traces.isEmpty(); traces.removeFirst()) {
        write(traces.getFirst());
      }
    } finally {
      traces.forEach(unwritten::add);
    }
  }

  private void write(Trace trace) throws IOException {
    SeedId id = requireNonNull(codes().byChannel().get(trace.channel()));
    for (long day = Math.floorDiv(trace.start(), DAY); day * DAY < trace.end(); day++) {
      Optional<Trace> piece = trace.between(day * DAY, (day + 1) * DAY);
      if (piece.isPresent()) {
        DayFile file = fileOf(id, day);
        file.append(ArchiveRecords.encode(id, piece.get()));
        unsynced.add(file);
      }
    }
  }

  /** Every channel's samples from one time up to another. A damaged record reads as a gap. */
  public List<Trace> read(Instant from, Instant to) throws IOException {
    return extract(from, to).traces;
  }

  /** The same for one channel. */
  public List<Trace> read(String channel, Instant from, Instant to) throws IOException {
    return extract(channel::equals, from, to).traces;
  }

  /** The same for every channel, with word of damage. */
  public Extract extract(Instant from, Instant to) throws IOException {
    return extract(name -> true, from, to);
  }

  private Extract extract(Predicate<String> wanted, Instant from, Instant to) throws IOException {
    Map<String, SeedId> channels;
    synchronized (this) {
      write();
      channels = new TreeMap<>(codes().byChannel());
    }
    channels.keySet().removeIf(wanted.negate());
    long earliest = Nanos.of(from.minus(ArchiveRecords.LONGEST));
    List<Trace> pieces = new ArrayList<>();
    boolean intact = true;
    for (Map.Entry<String, SeedId> channel : channels.entrySet()) {
      for (long day = Math.floorDiv(earliest, DAY); day * DAY < Nanos.of(to); day++) {
        DayFile file = fileOf(channel.getValue(), day);
        DayFile.Content content =
            file.read(channel.getKey(), earliest - day * DAY, Nanos.of(to) - day * DAY);
        for (Trace record : content.traces()) {
          record.between(Nanos.of(from), Nanos.of(to)).ifPresent(pieces::add);
        }
        intact &= content.damaged() == 0;
        if (content.damaged() > 0 && damagedFiles.add(file.path())) {
          LOG.error(
              "{}: the file is damaged, and {} of its records cannot be read. The rest is used; a backup can replace it.",
              file.path(),
              content.damaged());
        }
      }
    }
    return new Extract(Segments.join(pieces), intact);
  }

  /** In how many files reading has met damage. */
  public int damagedFiles() {
    return damagedFiles.size();
  }

  /** False until something has been written. */
  public boolean exists() {
    return Files.isDirectory(root);
  }

  /** The end of the last hour that was searched for modes. */
  public Optional<Instant> surveyedUntil() throws IOException {
    Path mark = root.resolve(SURVEYED);
    return Files.exists(mark)
        ? Timestamps.parse(Files.readString(mark), ZoneOffset.UTC)
        : Optional.empty();
  }

  public void markSurveyedUntil(Instant time) throws IOException {
    DurableFiles.replace(root.resolve(SURVEYED), time.toString());
  }

  /**
   * Removes the day files that have gained nothing since a time, so that late data is kept as long.
   */
  public void removeWrittenBefore(Instant time) throws IOException {
    try (Stream<Path> tree = Files.find(root, Integer.MAX_VALUE, SdsArchive::isDayFile)) {
      for (Path file : tree.toList()) {
        synchronized (this) {
          if (Files.getLastModifiedTime(file).toInstant().isBefore(time)) {
            dayFileAt(file).delete();
          }
        }
      }
    }
  }

  private static boolean isDayFile(Path path, BasicFileAttributes about) {
    return about.isRegularFile() && DAY_FILE.matcher(path.getFileName().toString()).matches();
  }

  private ChannelCodes codes() throws IOException {
    if (codes == null) {
      codes = ChannelCodes.in(root);
    }
    return codes;
  }

  private DayFile dayFileAt(Path file) {
    return new DayFile(file, root.resolve("index").resolve(file.getFileName() + DayFile.INDEX));
  }

  private DayFile fileOf(SeedId id, long epochDay) {
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    String year = Integer.toString(date.getYear());
    String name = String.format(Locale.ROOT, "%s.D.%s.%03d", id, year, date.getDayOfYear());
    return dayFileAt(
        root.resolve(Path.of(year, id.network(), id.station(), id.channel() + ".D", name)));
  }
}
