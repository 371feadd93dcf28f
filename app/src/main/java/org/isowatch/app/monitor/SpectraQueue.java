package org.isowatch.app.monitor;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.isowatch.app.kafka.Deadline;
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

  private final Publisher publisher;
  private final Map<String, RunningSpectra> byEvent = new LinkedHashMap<>();

  /** When each building may next have a turn. */
  private final Map<String, Deadline> nextTurn = new HashMap<>();

  private final Deadline nextSend = new Deadline();

  SpectraQueue(Publisher publisher) {
    this.publisher = publisher;
  }

  boolean hasTurn(String building) {
    Deadline turn = nextTurn.get(building);
    return byEvent.size() < LONGEST && (turn == null || turn.isPast());
  }

  /** Takes spectra, in turn or not. They replace any of the same event that still wait. */
  void add(RunningSpectra spectra, int buildingsShaking) {
    byEvent.put(spectra.event(), spectra);
    nextTurn.put(spectra.building(), new Deadline().extend(SPACING.multipliedBy(buildingsShaking)));
  }

  void sendDue() {
    if (!byEvent.isEmpty() && nextSend.renewIfPast(SPACING)) {
      sendFirst();
    }
  }

  void sendAll() {
    while (!byEvent.isEmpty()) {
      sendFirst();
    }
  }

  private void sendFirst() {
    RunningSpectra first = requireNonNull(byEvent.remove(byEvent.keySet().iterator().next()));
    publisher.send(Topic.SPECTRA, first.building(), first);
  }
}
