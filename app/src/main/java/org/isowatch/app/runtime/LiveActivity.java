package org.isowatch.app.runtime;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.isowatch.app.kafka.Deadline;
import org.isowatch.core.reading.Reading;

/** What the slower work of a process needs to know of its live path. Safe for several threads. */
public final class LiveActivity {
  private static final Duration BUSY_FOR = Duration.ofMinutes(5);
  private static final Duration BETWEEN_READINGS = Duration.ofSeconds(5);

  /** A passing lorry stays far under this share of any limit. */
  private static final double NOTABLE = 0.2;

  /** For each building, how many threads have it: two, for the moment of a handover. */
  private final Map<String, Integer> monitors = new ConcurrentHashMap<>();

  private final Deadline calmFrom = new Deadline();
  private final Deadline stillFrom = new Deadline();
  private final AtomicInteger waitingAssessments = new AtomicInteger();

  public void accept(Reading reading) {
    if (reading.checks().stream().anyMatch(check -> check.ratio() > NOTABLE)) {
      calmFrom.extend(BUSY_FOR);
      stillFrom.extend(BETWEEN_READINGS);
    }
  }

  /** Whether no building has lately shaken enough for the live path to need the whole machine. */
  public boolean isCalm() {
    return calmFrom.isPast();
  }

  /** Whether a building is shaking that much now, or an event waits for its verdict. */
  public boolean isPressed() {
    return !stillFrom.isPast() || waitingAssessments.get() > 0;
  }

  public AtomicInteger waitingAssessments() {
    return waitingAssessments;
  }

  public void add(String building) {
    monitors.merge(building, 1, Integer::sum);
  }

  public void remove(String building) {
    monitors.computeIfPresent(building, (id, count) -> count > 1 ? count - 1 : null);
  }

  /** Whether the building is monitored in this process, and not in another. */
  public boolean monitors(String building) {
    return monitors.containsKey(building);
  }

  public int buildingCount() {
    return monitors.size();
  }
}
