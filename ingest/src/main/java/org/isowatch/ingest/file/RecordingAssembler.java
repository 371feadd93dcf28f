package org.isowatch.ingest.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.archive.Member;
import org.isowatch.ingest.archive.Unpacker;
import org.isowatch.ingest.format.Processing;
import org.isowatch.ingest.format.Series;
import org.jspecify.annotations.Nullable;

/** One reading of files, folders and archives, which ends in one recording. */
final class RecordingAssembler {
  /** A sample is held as it was read, as it is scaled and as it is joined. */
  private static final long MEMORY_PER_SAMPLE = 3 * Double.BYTES;

  private static final long MEMORY_PER_PIECE = 256;

  private final ReadOptions options;
  private final @Nullable SensorMatcher matcher;
  private final ReadNotes notes = new ReadNotes();
  private final Unpacker unpacker = new Unpacker(this::take);
  private final List<FileSeries> pieces = new ArrayList<>();
  private final Set<String> channels = new HashSet<>();
  private final Map<String, InputException> malformedTables = new LinkedHashMap<>();
  private boolean simulated;
  private long memory;

  /** With a matcher, channels take the names of the sensors. */
  RecordingAssembler(ReadOptions options, @Nullable SensorMatcher matcher) {
    this.options = options;
    this.matcher = matcher;
  }

  void add(Path path) {
    int before = pieces.size();
    unpacker.open(path);
    List<FileSeries> added = pieces.subList(before, pieces.size());
    // Agencies add tables of spectra and of stations. Elsewhere a table is meant as a record.
    if (!malformedTables.isEmpty()
        && added.stream().allMatch(piece -> piece.series().processing() == Processing.UNSTATED)) {
      throw malformedTables.values().iterator().next();
    }
    malformedTables
        .keySet()
        .forEach(name -> notes.leftOut("they are no tables of samples in time", name));
    malformedTables.clear();
    if (added.isEmpty()) {
      throw new InputException(
          "%s: it holds no samples in time. isowatch reads %s, but not spectra, logs or workbooks."
              .formatted(path, RecordFiles.FORMATS));
    }
  }

  Recording finish(Consumer<String> listener) {
    List<FileSeries> kept = ProcessingVersions.choose(pieces, notes);
    FileSeries first = kept.get(0);
    for (FileSeries piece : kept) {
      if (piece.series().dated() != first.series().dated()) {
        throw new InputException(
            "%s: only one of this file and %s has dates, so they cannot be lined up. Read them separately."
                .formatted(piece.file(), first.file()));
      }
    }
    List<Trace> traces =
        LeapSecond.bridge(kept.stream().map(FileSeries::trace).toList(), notes::add);
    notes.lines().forEach(listener);
    return new Recording(Segments.join(traces), first.series().dated(), simulated);
  }

  private void take(Member file) {
    try {
      FileContents contents = FileContents.read(file, options, notes::add);
      if (contents.failure() != null) {
        malformedTables.putIfAbsent(file.fileName(), contents.failure());
      } else if (contents.series().isEmpty()) {
        notes.leftOut("they hold no samples in time", file.fileName());
      }
      simulated |= contents.simulated();
      boolean single =
          contents.series().stream().map(series -> series.trace().channel()).distinct().count()
              == 1;
      contents.series().forEach(series -> keep(file, series, single));
    } catch (InputException mistake) {
      String message = String.valueOf(mistake.getMessage());
      throw message.startsWith(file.name())
          ? mistake
          : new InputException(file.name() + ": " + message, mistake);
    }
  }

  private void keep(Member file, Series series, boolean single) {
    Trace trace = series.trace();
    memory += MEMORY_PER_PIECE + MEMORY_PER_SAMPLE * trace.length();
    Limits.requireMemory(file.name(), memory);
    Optional<String> sensor =
        matcher == null
            ? Optional.empty()
            : matcher.sensorOf(trace.channel(), single ? file.stem() : null);
    // A recorder's own channels, such as its voltage, must not stop the sensors from being read.
    if (matcher == null || sensor.isPresent()) {
      trace = new UnitResolver(options, notes).apply(series);
    }
    Series named = series.with(trace.named(sensor.orElse(trace.channel())));
    if (matcher != null) {
      matcher.requireQuantity(named);
    }
    channels.add(named.trace().channel());
    Limits.requireChannels(file.name(), channels.size());
    pieces.add(new FileSeries(file.name(), named));
  }
}
