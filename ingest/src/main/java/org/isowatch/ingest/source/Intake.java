package org.isowatch.ingest.source;

import java.time.Duration;
import java.util.Optional;
import org.isowatch.core.waveform.Recording;

/**
 * Where one source puts what it reads, and says how it is faring. For that source's thread only.
 */
public interface Intake {
  /** Takes a recorder's channels as they arrive: they go out live, unless they prove to be late. */
  void take(Recording data);

  /** Takes a recorder's channels that are known to be old. */
  void takeBacklog(Recording data);

  /** Takes old channels that already have the names and units of the building file. */
  void takeConverted(Recording data);

  /** Warns that what comes first may have been queued, so that it does not show the usual delay. */
  void expectQueuedData();

  /** Whether all that was taken since the last call is now safe on disk, or with the broker. */
  boolean commit();

  /** Counts something that holds no samples, such as a log. */
  void skip();

  /** Counts and reports something that cannot be used. */
  void refuse(String cause);

  /** Reports a cause that was counted before, and still holds. */
  void remind(String cause);

  void connected();

  void down(String cause);

  /** What was last saved under a key, in this run or an earlier one. */
  <T> Optional<T> recall(String key, Class<T> type);

  /** Saves a note as JSON; a failure is reported, not thrown. */
  void save(String key, Object note);

  boolean isOpen();

  /** Waits, unless the intake closes first; returns whether it is still open. */
  boolean pause(Duration time);
}
