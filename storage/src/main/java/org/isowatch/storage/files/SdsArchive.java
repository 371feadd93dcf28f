package org.isowatch.storage.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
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
  private final List<Trace> waiting = new ArrayList<>();
  private @Nullable ChannelCodes codes;
  private int waitingSamples;

  public SdsArchive(Path root) {
    this.root = root;
  }

  /** Takes a trace, which is safe only after {@link #flush}. */
  public synchronized void append(Trace trace) throws IOException {
    if (waitingSamples > MOST_WAITING) {
      flush();
    }
    waiting.add(trace);
    waitingSamples += trace.length();
  }

  /** Puts everything taken so far on the disk. */
  public synchronized void flush() throws IOException {
    Deque<Trace> traces = new ArrayDeque<>(Segments.join(waiting));
    waiting.clear();
    try {
      while (!traces.isEmpty()) {
        write(traces.getFirst());
        traces.removeFirst();
      }
    } finally {
      waiting.addAll(traces);
      waitingSamples = waiting.stream().mapToInt(Trace::length).sum();
    }
  }

  private void write(Trace trace) throws IOException {
    SeedId id = codes().of(trace.channel());
    for (long day = Math.floorDiv(trace.start(), DAY); day * DAY < trace.end(); day++) {
      Optional<Trace> piece = trace.between(day * DAY, (day + 1) * DAY);
      if (piece.isPresent()) {
        DurableFiles.appendRecords(
            fileOf(id, day), ArchiveRecords.encode(id, piece.get()), ArchiveRecords.SIZE);
      }
    }
  }

  /** Every channel's samples from one time up to another. A damaged record reads as a gap. */
  public List<Trace> read(Instant from, Instant to) throws IOException {
    return read(name -> true, from, to);
  }

  /** The same for one channel. */
  public List<Trace> read(String channel, Instant from, Instant to) throws IOException {
    return read(channel::equals, from, to);
  }

  private List<Trace> read(Predicate<String> wanted, Instant from, Instant to) throws IOException {
    Map<String, SeedId> channels;
    synchronized (this) {
      flush();
      channels = new TreeMap<>(codes().all());
    }
    channels.keySet().removeIf(wanted.negate());
    long earliest = Nanos.of(from.minus(ArchiveRecords.LONGEST));
    List<Trace> pieces = new ArrayList<>();
    for (Map.Entry<String, SeedId> channel : channels.entrySet()) {
      for (long day = Math.floorDiv(earliest, DAY); day * DAY < Nanos.of(to); day++) {
        for (Trace record :
            recordsStarting(
                channel.getKey(),
                fileOf(channel.getValue(), day),
                earliest - day * DAY,
                Nanos.of(to) - day * DAY)) {
          record.between(Nanos.of(from), Nanos.of(to)).ifPresent(pieces::add);
        }
      }
    }
    return Segments.join(pieces);
  }

  /** The records of a file that start between two times, counted from its midnight. */
  private static List<Trace> recordsStarting(String channel, Path file, long from, long to)
      throws IOException {
    List<Trace> traces = new ArrayList<>();
    if (!Files.exists(file)) {
      return traces;
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 18)) {
      byte[] record = new byte[ArchiveRecords.SIZE];
      for (long position = 0;
          in.readNBytes(record, 0, record.length) == record.length;
          position += record.length) {
        long start = ArchiveRecords.secondOfDay(record) * Nanos.PER_SECOND;
        try {
          if (start + Nanos.PER_SECOND > from && start <= to) {
            traces.add(ArchiveRecords.decode(channel, record));
          }
        } catch (IOException damaged) {
          LOG.warn("{}: skipped at byte {}: {}", file, position, damaged.getMessage());
        }
      }
    }
    return traces;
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
    DurableFiles.replace(root.resolve(SURVEYED), time.toString().getBytes(UTF_8));
  }

  /**
   * Removes the day files that have gained nothing since a time, so that late data is kept as long.
   */
  public void removeWrittenBefore(Instant time) throws IOException {
    try (Stream<Path> tree =
        Files.find(
            root,
            Integer.MAX_VALUE,
            (path, about) ->
                about.isRegularFile()
                    && DAY_FILE.matcher(path.getFileName().toString()).matches())) {
      for (Path file : tree.toList()) {
        synchronized (this) {
          if (Files.getLastModifiedTime(file).toInstant().isBefore(time)) {
            Files.delete(file);
          }
        }
      }
    }
  }

  private ChannelCodes codes() throws IOException {
    if (codes == null) {
      codes = ChannelCodes.in(root);
    }
    return codes;
  }

  private Path fileOf(SeedId id, long epochDay) {
    LocalDate date = LocalDate.ofEpochDay(epochDay);
    String name =
        String.format(Locale.ROOT, "%s.D.%d.%03d", id, date.getYear(), date.getDayOfYear());
    return root.resolve(
        Path.of(
            Integer.toString(date.getYear()),
            id.network(),
            id.station(),
            id.channel() + ".D",
            name));
  }
}
