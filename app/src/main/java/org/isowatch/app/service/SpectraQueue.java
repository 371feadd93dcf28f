package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.reading.RunningSpectra;

/**
 * Lets running spectra out at five a second, the buildings taking turns. One message holds some
 * 20,000 numbers, and a whole city's every two seconds would hold up its alerts.
 */
final class SpectraQueue {
  private static final Duration SPACING = Duration.ofMillis(200);
  private static final int LONGEST = 10;
  private static final int CROWD = 25;
  private static final long LATE_MILLIS = 100;
  private static final Duration LATENESS_LASTS = Duration.ofSeconds(3);

  private final Publisher publisher;
  private final Map<String, RunningSpectra> byEvent = new LinkedHashMap<>();

  /** For each building that has had a turn, the end of its wait. */
  private final Map<String, Long> resting = new HashMap<>();

  private int shaking;
  private long caughtUpFrom = System.nanoTime();
  private long nextDue = System.nanoTime();

  SpectraQueue(Publisher publisher) {
    this.publisher = publisher;
  }

  /** Takes how many buildings are in an event. */
  void setShaking(int buildings) {
    shaking = buildings;
  }

  /** Whether so many shake that readings should come less often too. */
  boolean isCrowded() {
    return shaking > CROWD;
  }

  /** Takes how long a frame has waited for the monitor. */
  void noteWait(long millis) {
    if (millis > LATE_MILLIS && isCrowded()) {
      caughtUpFrom = System.nanoTime() + LATENESS_LASTS.toNanos();
    }
  }

  boolean isBehind() {
    return System.nanoTime() - caughtUpFrom < 0;
  }

  boolean hasTurn(String building) {
    long now = System.nanoTime();
    return !isBehind()
        && byEvent.size() < LONGEST
        && now - resting.getOrDefault(building, now) >= 0;
  }

  /** Takes spectra, in turn or not. They replace any of the same event that still wait. */
  void add(RunningSpectra spectra) {
    byEvent.put(spectra.event(), spectra);
    resting.put(spectra.building(), System.nanoTime() + shaking * SPACING.toNanos());
  }

  void sendDue() {
    if (!byEvent.isEmpty() && System.nanoTime() - nextDue >= 0) {
      sendFirst();
      nextDue = System.nanoTime() + SPACING.toNanos();
    }
  }

  void sendAll() {
    while (!byEvent.isEmpty()) {
      sendFirst();
    }
  }

  private void sendFirst() {
    RunningSpectra first = requireNonNull(byEvent.remove(byEvent.keySet().iterator().next()));
    publisher.send(Topic.SPECTRA.recordOf(first.building(), first));
  }
}
