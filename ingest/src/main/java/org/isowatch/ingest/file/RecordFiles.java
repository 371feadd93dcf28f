package org.isowatch.ingest.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.MiniSeed3;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;

/** Reads records from files and folders, recognising each format by its content. */
public final class RecordFiles {
  private RecordFiles() {}

  /** Every channel of the files, with values as they are stored. */
  public static Recording read(List<Path> paths, ReadOptions options) {
    return read(paths, options, (file, recording) -> recording);
  }

  /**
   * The channels of a building's sensors, under the names and in the units that the building file
   * gives them, which is how frames carry them.
   *
   * @param notes hears of each channel that is left out
   */
  public static Recording readFor(
      Building building, List<Path> paths, ReadOptions options, Consumer<String> notes) {
    StationChannels channels = new StationChannels(building);
    Recording all = read(paths, options, channels::rename);
    return channels.select(all, paths.get(0).toString(), notes);
  }

  private static Recording read(
      List<Path> paths, ReadOptions options, BiFunction<Path, Recording, Recording> adjust) {
    List<Path> files = paths.stream().flatMap(path -> filesIn(path).stream()).toList();
    List<Recording> parts =
        files.stream().map(file -> adjust.apply(file, readOne(file, options))).toList();
    Map<String, Path> undatedChannels = new HashMap<>();
    for (int index = 0; index < parts.size(); index++) {
      Path file = files.get(index);
      Recording part = parts.get(index);
      if (part.dated() != parts.get(0).dated()) {
        throw new InputException(
            file
                + ": only one of this file and "
                + files.get(0)
                + " has dates, so they cannot be lined up. Read them separately.");
      }
      for (Trace trace : part.dated() ? List.<Trace>of() : part.traces()) {
        Path earlier = undatedChannels.putIfAbsent(trace.channel(), file);
        if (earlier != null && !earlier.equals(file)) {
          throw new InputException(
              file
                  + ": channel "
                  + trace.channel()
                  + " is also in "
                  + earlier
                  + ", and neither has dates. Read them separately.");
        }
      }
    }
    List<Trace> traces =
        Segments.join(parts.stream().flatMap(part -> part.traces().stream()).toList());
    return new Recording(
        traces, parts.get(0).dated(), parts.stream().anyMatch(Recording::simulated));
  }

  private static List<Path> filesIn(Path path) {
    if (!Files.isDirectory(path)) {
      return List.of(path);
    }
    try (Stream<Path> tree = Files.walk(path)) {
      List<Path> files =
          tree.filter(Files::isRegularFile)
              .filter(file -> !file.getFileName().toString().startsWith("."))
              .sorted()
              .toList();
      if (files.isEmpty()) {
        throw new InputException(path + ": the folder holds no files");
      }
      return files;
    } catch (IOException failure) {
      throw InputException.of(path, failure);
    }
  }

  private static Recording readOne(Path file, ReadOptions options) {
    byte[] bytes = InputFiles.bytes(file);
    Recording recording;
    if (MiniSeed3.recognises(bytes)) {
      recording = MiniSeed3.decode(file.toString(), bytes);
    } else {
      TextFile text =
          new TextFile(file, InputFiles.decode(file.toString(), bytes).lines().toList());
      recording = PeerAt2.recognises(text) ? PeerAt2.read(text) : TextTable.read(text, options);
    }
    if (recording.traces().isEmpty()) {
      throw new InputException(file + ": the file holds no samples");
    }
    List<Trace> traces =
        recording.traces().stream().map(trace -> withUnit(file, trace, options.unit())).toList();
    return new Recording(traces, recording.dated(), recording.simulated());
  }

  private static Trace withUnit(Path file, Trace trace, @Nullable Unit given) {
    Unit stated = trace.unit();
    if (given == null) {
      return trace;
    }
    if (stated == null) {
      return trace.scaled(1, given);
    }
    if (stated != given && stated.dimension() == given.dimension()) {
      throw new InputException(
          file
              + ": the file gives the unit of "
              + trace.channel()
              + " as "
              + stated.symbol()
              + ", but --unit says "
              + given.symbol()
              + ". Drop --unit.");
    }
    return trace;
  }
}
