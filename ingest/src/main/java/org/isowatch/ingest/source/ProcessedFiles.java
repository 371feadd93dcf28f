package org.isowatch.ingest.source;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Which files of a watched folder were taken, in which state, kept across restarts. It also counts
 * readings that never ended, so that a file which kills the agent does not do so for ever.
 */
final class ProcessedFiles {
  private static final int MOST_ATTEMPTS = 3;

  /** Files are paths inside the folder. */
  private record Saved(
      @Nullable Map<String, String> taken, @Nullable Map<String, Integer> attempts) {}

  private final String key;
  private final Intake intake;
  private final Map<String, String> taken = new HashMap<>();
  private final Map<String, Integer> attempts = new HashMap<>();

  ProcessedFiles(String key, Intake intake) {
    this.key = key;
    this.intake = intake;
    Optional<Saved> saved = intake.recall(key, Saved.class);
    saved.map(Saved::taken).ifPresent(taken::putAll);
    saved.map(Saved::attempts).ifPresent(attempts::putAll);
  }

  boolean hasTaken(String file, String state) {
    return state.equals(taken.get(file));
  }

  boolean hasStoppedTheAgent(String file) {
    return attempts.getOrDefault(file, 0) >= MOST_ATTEMPTS;
  }

  void begin(String file) {
    attempts.merge(file, 1, Integer::sum);
    save();
  }

  void markTaken(String file, String state) {
    taken.put(file, state);
  }

  void end(String file) {
    attempts.remove(file);
    save();
  }

  /** An empty folder may be a disk that is not mounted yet, so what was taken from it is kept. */
  void forgetAllBut(Set<String> present) {
    boolean changed = attempts.keySet().retainAll(present);
    changed |= !present.isEmpty() && taken.keySet().retainAll(present);
    if (changed) {
      save();
    }
  }

  private void save() {
    intake.save(key, new Saved(taken, attempts));
  }
}
