package org.isowatch.ingest.agent;

import java.time.Duration;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.isowatch.core.reading.AgentHealth;
import org.jspecify.annotations.Nullable;

/** How one source is faring. */
final class SourceStatus {
  /** A source that is back within this time was never in trouble. */
  private static final Duration GRACE = Duration.ofSeconds(5);

  /** A delay counts for between one and two of these. */
  private static final Duration DELAY_WINDOW = Duration.ofSeconds(10);

  private final String name;
  private final Consumer<String> notes;
  private final NavigableMap<Long, Double> delays = new TreeMap<>();
  private @Nullable String outage = "it has not answered yet";
  private long outageSince = System.nanoTime();
  private boolean outageNoted;
  private long records;
  private long skipped;

  SourceStatus(String name, Consumer<String> notes) {
    this.name = name;
    this.notes = notes;
  }

  synchronized void connected() {
    if (outageNoted) {
      notes.accept(name + " is back.");
    }
    outage = null;
    outageNoted = false;
  }

  synchronized void down(String cause) {
    if (outage == null) {
      outageSince = System.nanoTime();
    }
    outage = cause;
    if (!outageNoted && trouble().isPresent()) {
      notes.accept(trouble().get().detail());
      outageNoted = true;
    }
  }

  synchronized void countRecord() {
    records++;
  }

  synchronized void countSkipped() {
    skipped++;
  }

  synchronized void noteDelay(double seconds) {
    recentDelays().merge(window(), seconds, Math::max);
  }

  private Map<Long, Double> recentDelays() {
    delays.headMap(window() - 1).clear();
    return delays;
  }

  private static long window() {
    return Math.floorDiv(System.nanoTime(), DELAY_WINDOW.toNanos());
  }

  synchronized AgentHealth.Source report() {
    double delay = recentDelays().values().stream().max(Double::compare).orElse(Double.NaN);
    return new AgentHealth.Source(name, outage == null, delay, records, skipped);
  }

  synchronized Optional<AgentHealth.Trouble> trouble() {
    return outage == null || System.nanoTime() - outageSince < GRACE.toNanos()
        ? Optional.empty()
        : Optional.of(
            new AgentHealth.Trouble(AgentHealth.Kind.SOURCE_DOWN, name + ": " + outage + "."));
  }
}
