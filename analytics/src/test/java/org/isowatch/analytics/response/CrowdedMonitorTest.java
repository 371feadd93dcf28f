package org.isowatch.analytics.response;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.junit.jupiter.api.Test;

/** What a monitor leaves out or puts off when a whole city shakes must change no result. */
class CrowdedMonitorTest {
  private static final class Watcher implements BuildingMonitor.Listener {
    final List<Reading> readings = new ArrayList<>();
    final List<RunningSpectra> spectra = new ArrayList<>();
    private final boolean pressed;

    Watcher(boolean pressed) {
      this.pressed = pressed;
      BuildingMonitor monitor = new BuildingMonitor(Clinic.BUILDING, this);
      Clinic.sway(0.33).frames(Frame.LENGTH).forEach(frame -> monitor.accept(frame, Instant.EPOCH));
    }

    @Override
    public void onReading(Reading reading) {
      readings.add(reading);
    }

    @Override
    public void onSpectra(RunningSpectra running) {
      spectra.add(running);
    }

    @Override
    public boolean wantsSpectra() {
      return true;
    }

    @Override
    public boolean isCrowded() {
      return pressed;
    }

    @Override
    public boolean isBehind() {
      return pressed;
    }

    @Override
    public boolean hasTimeForSpectra() {
      return !pressed;
    }

    /** When each check was first told at each level. */
    Map<String, Instant> crossings() {
      Map<String, Instant> first = new HashMap<>();
      readings.forEach(
          reading ->
              reading
                  .checks()
                  .forEach(
                      check ->
                          first.putIfAbsent(
                              check.name() + check.where() + check.level(), reading.time())));
      return first;
    }

    String end() {
      return Json.write(
          readings.stream()
              .filter(reading -> reading.event() != null && reading.event().ended())
              .map(Event::of)
              .toList());
    }
  }

  @Test
  void levelsAreToldAtTheSameSamplesAndTheEndIsTheSame() {
    Watcher easy = new Watcher(false);
    Watcher pressed = new Watcher(true);

    assertThat(pressed.readings.size()).isLessThan(easy.readings.size() / 2);
    assertThat(pressed.crossings()).hasSizeGreaterThan(10).isEqualTo(easy.crossings());
    assertThat(pressed.end()).contains("alarm").isEqualTo(easy.end());
    assertThat(Json.write(pressed.spectra))
        .isEqualTo(Json.write(List.of(easy.spectra.get(easy.spectra.size() - 1))));
  }
}
