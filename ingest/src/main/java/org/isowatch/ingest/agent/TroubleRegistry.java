package org.isowatch.ingest.agent;

import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.isowatch.core.reading.AgentHealth.Trouble;

/**
 * Troubles that pass, such as data given up. Each stays listed for minutes after the service could
 * first hear of it, so that one from the middle of an outage still raises its alert.
 */
final class TroubleRegistry {
  static final Duration LISTED_FOR = Duration.ofMinutes(5);
  private static final int MOST_OF_A_KIND = 8;
  private static final int LONGEST_DETAIL = 400;

  private final Consumer<String> notes;

  /** When each is to be dropped; never, until it has been listed. */
  private final Map<Trouble, Instant> expiry = new LinkedHashMap<>();

  TroubleRegistry(Consumer<String> notes) {
    this.notes = notes;
  }

  synchronized void raise(Trouble raised) {
    String detail =
        raised.detail().substring(0, Math.min(raised.detail().length(), LONGEST_DETAIL));
    Trouble trouble = new Trouble(raised.kind(), detail.replaceAll("\\p{Cntrl}", " "));
    if (!expiry.containsKey(trouble)) {
      // A source that sends rubbish must not flood the log, nor push out the disk's troubles.
      if (expiry.keySet().stream().filter(other -> other.kind() == trouble.kind()).count()
          >= MOST_OF_A_KIND) {
        return;
      }
      notes.accept(trouble.detail());
    }
    expiry.put(trouble, Instant.MAX);
  }

  /** A report was lost, so what it listed starts its time again with the next. */
  synchronized void markUndelivered() {
    expiry.replaceAll((trouble, time) -> Instant.MAX);
  }

  /** Those to put in a report that is about to be sent. */
  synchronized List<Trouble> list(Instant now) {
    expiry.replaceAll((trouble, time) -> time.equals(Instant.MAX) ? now.plus(LISTED_FOR) : time);
    expiry.values().removeIf(now::isAfter);
    return List.copyOf(expiry.keySet());
  }
}
