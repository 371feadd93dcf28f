package org.isowatch.ingest.source;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/** A folder where triggered recorders drop files. Nothing in it is ever changed or removed. */
public final class FolderSource implements Source {
  public static final List<String> KEYS = List.of("folder", "pattern", "settle");

  private static final Duration USUAL_SETTLING = Duration.ofSeconds(5);
  private static final Duration LOOK_EVERY = Duration.ofSeconds(1);

  /** A file may be refused only for now: locked, say, or on a share that is away. */
  private static final Duration RETRY_AFTER = Duration.ofMinutes(5);

  /** A file that has not been taken, and since when it has been in its state. */
  private record Waiting(String state, long since, @Nullable String refusal) {
    boolean hasWaited(Duration time) {
      return System.nanoTime() - since >= time.toNanos();
    }
  }

  private final Path folder;
  private final PathMatcher wanted;
  private final Duration settling;
  private final Function<Path, Recording> reader;
  private final Map<String, Waiting> waiting = new HashMap<>();

  private FolderSource(
      Path folder, PathMatcher wanted, Duration settling, Function<Path, Recording> reader) {
    this.folder = folder;
    this.wanted = wanted;
    this.settling = settling;
    this.reader = reader;
  }

  /**
   * From its entry in the agent file.
   *
   * @param reader gives a file's channels in the names and units of the building file
   */
  public static Source of(YamlMapping keys, Function<Path, Recording> reader) {
    return new FolderSource(
        Setting.path(keys.get("folder")).toAbsolutePath().normalize(),
        keys.getOr("pattern", FolderSource::matcher, name -> true),
        keys.getOr("settle", value -> Setting.duration(value, 0.1, 3600), USUAL_SETTLING),
        reader);
  }

  private static PathMatcher matcher(YamlValue value) {
    try {
      PathMatcher lowerCase =
          FileSystems.getDefault().getPathMatcher("glob:" + value.text().toLowerCase(Locale.ROOT));
      return name -> lowerCase.matches(Path.of(name.toString().toLowerCase(Locale.ROOT)));
    } catch (IllegalArgumentException bad) {
      throw value.mistake("'pattern' must be a file name with wildcards, as in \"*.mseed\".");
    }
  }

  @Override
  public String name() {
    return "folder " + folder;
  }

  @Override
  public void read(Intake intake) throws IOException {
    ProcessedFiles processed = new ProcessedFiles(name(), intake);
    do {
      FolderListing listing = FolderListing.of(folder, wanted);
      intake.connected();
      listing.unreadable().forEach(intake::remind);
      processed.forgetAllBut(listing.states().keySet());
      waiting.keySet().retainAll(listing.states().keySet());
      for (Map.Entry<String, String> file : listing.states().entrySet()) {
        if (intake.isOpen() && !processed.hasTaken(file.getKey(), file.getValue())) {
          consider(file.getKey(), file.getValue(), processed, intake);
        }
      }
    } while (intake.pause(settling.compareTo(LOOK_EVERY) < 0 ? settling : LOOK_EVERY));
  }

  private void consider(String file, String state, ProcessedFiles processed, Intake intake) {
    Waiting seen = waiting.get(file);
    if (seen == null || !seen.state().equals(state)) {
      waiting.put(file, new Waiting(state, System.nanoTime(), null));
    } else if (seen.refusal() != null && !seen.hasWaited(RETRY_AFTER)) {
      intake.remind(seen.refusal());
    } else if (seen.hasWaited(settling)) {
      String refusal = null;
      try {
        take(file, state, processed, intake);
      } catch (InputException bad) {
        refusal = requireNonNull(bad.getMessage());
        intake.refuse(refusal);
      }
      waiting.put(file, new Waiting(state, System.nanoTime(), refusal));
    }
  }

  private void take(String file, String state, ProcessedFiles processed, Intake intake) {
    Path path = folder.resolve(file);
    if (processed.hasStoppedTheAgent(file)) {
      throw new InputException(
          path
              + ": the agent stopped each time it read this file. Move it away, and split it or raise the heap.");
    }
    processed.begin(file);
    try {
      Recording recording = reader.apply(path);
      if (!recording.dated()) {
        throw new InputException(
            path + ": the record has no dates, so it cannot be placed in time.");
      }
      intake.takeConverted(recording);
      if (intake.commit()) {
        processed.markTaken(file, state);
      }
    } catch (InputException bad) {
      throw bad;
    } catch (RuntimeException unforeseen) {
      // One file must not keep the others from being read.
      throw new InputException(path + ": it could not be read: " + unforeseen, unforeseen);
    } finally {
      processed.end(file);
    }
  }
}
