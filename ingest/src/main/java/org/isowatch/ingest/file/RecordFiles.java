package org.isowatch.ingest.file;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.Limits;
import org.isowatch.core.waveform.Recording;

/** Reads records from files, folders and archives, recognising each format by its content. */
public final class RecordFiles {
  static final String FORMATS =
      "miniSEED, SAC, PEER AT2, CSMIP, COSMOS, SMC, K-NET, ESM, AFAD and text tables";

  private RecordFiles() {}

  /**
   * Every channel of the files, with values as they are stored unless an inventory converts them.
   */
  public static Recording read(List<Path> paths, ReadOptions options) {
    return read(paths, options, note -> {});
  }

  /**
   * The same, with notes.
   *
   * @param notes hears what was left out or resampled
   */
  public static Recording read(List<Path> paths, ReadOptions options, Consumer<String> notes) {
    return withinHeap(paths, () -> read(paths, new RecordingAssembler(options, null), notes));
  }

  /**
   * The channels of a building's sensors, under the names and in the units that the building file
   * gives them, which is how frames carry them.
   *
   * @param notes hears of each channel and file that is left out
   */
  public static Recording readFor(
      Building building, List<Path> paths, ReadOptions options, Consumer<String> notes) {
    SensorMatcher channels = new SensorMatcher(building);
    return withinHeap(
        paths,
        () -> {
          Recording all = read(paths, new RecordingAssembler(options, channels), notes);
          if (options.inventory() != null && all.dated()) {
            options.inventory().requireAgreement(building, all.instrumentTime());
          }
          return channels.select(all, paths.get(0).toString(), notes);
        });
  }

  private static Recording read(
      List<Path> paths, RecordingAssembler assembler, Consumer<String> notes) {
    paths.forEach(assembler::add);
    return assembler.finish(notes);
  }

  /** The readers check their estimates first, but cannot know what else the heap holds. */
  private static Recording withinHeap(List<Path> paths, Supplier<Recording> reading) {
    try {
      return reading.get();
    } catch (OutOfMemoryError full) {
      throw Limits.outOfMemory(paths.get(0).toString());
    }
  }
}
