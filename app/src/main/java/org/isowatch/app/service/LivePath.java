package org.isowatch.app.service;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.isowatch.core.reading.Reading;

/** What the slower work of a process needs to know of its live path. Safe for several threads. */
final class LivePath {
  private static final Duration UNREST_LASTS = Duration.ofMinutes(5);

  /** A passing lorry stays far under this share of any limit. */
  private static final double NOTABLE = 0.2;

  /** For each building, how many threads have it: two, for the moment of a handover. */
  private final Map<String, Integer> monitors = new ConcurrentHashMap<>();

  private volatile long calmFrom = System.nanoTime();

  void hear(Reading reading) {
    if (reading.checks().stream().anyMatch(check -> check.ratio() > NOTABLE)) {
      calmFrom = System.nanoTime() + UNREST_LASTS.toNanos();
    }
  }

  /** Whether no building has lately shaken enough for the live path to need the whole machine. */
  boolean isCalm() {
    return System.nanoTime() - calmFrom >= 0;
  }

  void gain(String building) {
    monitors.merge(building, 1, Integer::sum);
  }

  void lose(String building) {
    monitors.computeIfPresent(building, (id, count) -> count > 1 ? count - 1 : null);
  }

  /** Whether the building is monitored in this process, and not in another. */
  boolean has(String building) {
    return monitors.containsKey(building);
  }

  int buildingCount() {
    return monitors.size();
  }
}
