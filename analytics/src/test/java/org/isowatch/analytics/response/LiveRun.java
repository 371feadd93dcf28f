package org.isowatch.analytics.response;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;

/** A monitor, and everything that it has said. */
public final class LiveRun implements BuildingMonitor.Listener {
  final List<Reading> readings = new ArrayList<>();
  final List<RunningSpectra> spectra = new ArrayList<>();
  final BuildingMonitor monitor;

  public LiveRun(Building building) {
    monitor = new BuildingMonitor(building, this);
  }

  public static LiveRun of(Recording recording) {
    return new LiveRun(Clinic.BUILDING).feed(recording.frames(Frame.LENGTH).toList()).stop();
  }

  public LiveRun feed(List<Frame> frames) {
    frames.forEach(frame -> monitor.accept(frame, Instant.EPOCH));
    return this;
  }

  public LiveRun stop() {
    monitor.interrupt();
    return this;
  }

  public List<String> eventIds() {
    return readings.stream()
        .map(Reading::event)
        .filter(Objects::nonNull)
        .map(Reading.EventPhase::id)
        .distinct()
        .toList();
  }

  /** The last reading that ended an event. */
  public Reading last() {
    return readings.stream()
        .filter(reading -> reading.event() != null && reading.event().ended())
        .reduce((first, second) -> second)
        .orElseThrow();
  }

  public Check check(CheckKind kind) {
    return Check.worstOfEachKind(last().checks()).stream()
        .filter(check -> check.name() == kind)
        .findFirst()
        .orElseThrow();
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
}
