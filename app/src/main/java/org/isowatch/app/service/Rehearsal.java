package org.isowatch.app.service;

import java.time.Instant;
import java.util.List;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.waveform.Frame;

/**
 * Plays a simulated earthquake through the live path's code, and throws the results away. A real
 * earthquake is nearly always the first that a process sees, and its alerts must not wait for the
 * JVM to load and compile that code.
 */
final class Rehearsal implements BuildingMonitor.Listener {
  private static final int SECONDS = Demo.FIRST_EARTHQUAKE + 30;

  private final AlertRules rules;
  private int alerts;

  private Rehearsal(String building) {
    this.rules = new AlertRules(List.of(building), Instant.EPOCH);
  }

  /** Returns the number of alert updates that it gave. */
  static int run() {
    Building building = Demo.PAST_LIMIT.file().building();
    Rehearsal rehearsal = new Rehearsal(building.id());
    BuildingMonitor monitor = new BuildingMonitor(building, rehearsal);
    Demo.PAST_LIMIT
        .simulator()
        .record(SECONDS)
        .frames(Frame.LENGTH)
        .forEach(frame -> monitor.accept(frame, Instant.EPOCH));
    return rehearsal.alerts;
  }

  @Override
  public void onReading(Reading reading) {
    for (Alert alert : rules.accept(sentAndReceived(reading, Reading.class), Instant.EPOCH)) {
      sentAndReceived(alert, Alert.class);
      sentAndReceived(Event.of(reading), Event.class);
      alerts++;
    }
  }

  @Override
  public void onSpectra(RunningSpectra spectra) {
    sentAndReceived(spectra, RunningSpectra.class);
  }

  @Override
  public boolean wantsSpectra() {
    return true;
  }

  private static <T> T sentAndReceived(T message, Class<T> type) {
    return Json.read(Json.write(message), type);
  }
}
