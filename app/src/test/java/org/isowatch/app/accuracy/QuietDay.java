package org.isowatch.app.accuracy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.analytics.response.BuildingMonitor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/** What a simulated station of ten channels made of some hours with no earthquake in them. */
record QuietDay(
    Map<String, Integer> disturbances,
    Map<Verdict, Integer> events,
    Map<String, Integer> sensorAlerts,
    int structuralAlerts) {
  private static final double RATE = 100;

  static QuietDay play(Duration length, long seed) {
    Building building =
        Scenario.building(Scenario.Bearings.LEAD_RUBBER, Scenario.Layout.FULL, 5, new Random(seed));
    Building limited =
        new Building(
            building.id(),
            building.name(),
            building.timezone(),
            null,
            null,
            building.plan(),
            building.site(),
            building.superstructure(),
            building.levels(),
            building.isolation(),
            0.2 * Unit.GRAVITY,
            building.thresholds(),
            building.sensors(),
            building.upkeep());
    Disturbances disturbances = new Disturbances(limited, RATE, seed);
    AlertRules rules = new AlertRules(List.of(building.id()), Clinic.START);
    Map<String, Alert> alerts = new HashMap<>();
    List<Event> ended = new ArrayList<>();
    BuildingMonitor monitor =
        new BuildingMonitor(
            limited,
            reading -> {
              rules
                  .accept(reading, reading.received())
                  .forEach(alert -> alerts.put(alert.id(), alert));
              if (reading.event() != null && reading.event().ended()) {
                ended.add(Event.of(reading));
              }
            });
    Deque<Frame> archive = new ArrayDeque<>();
    Map<Verdict, Integer> verdicts = new EnumMap<>(Verdict.class);
    for (long second = 0; second < length.toSeconds(); second++) {
      Instant now = Clinic.START.plusSeconds(second);
      archive.addLast(disturbances.second(now));
      if (archive.size() > 2 * BuildingMonitor.LONGEST_EVENT.toSeconds()) {
        archive.removeFirst();
      }
      monitor.accept(archive.getLast(), now);
      for (Event event : ended) {
        long from = Nanos.of(event.start().minus(BuildingMonitor.LEAD));
        List<Trace> traces =
            archive.stream()
                .filter(frame -> frame.lastSampleTime() > from)
                .flatMap(frame -> frame.traces().stream())
                .toList();
        Assessment assessment =
            Assessor.assessReported(limited, Recording.simulated(traces), event.live());
        verdicts.merge(assessment.verdict(), 1, Integer::sum);
        rules
            .accept(event.assessedAs(assessment, null), now)
            .forEach(alert -> alerts.put(alert.id(), alert));
      }
      ended.clear();
    }
    Map<String, Integer> sensorAlerts = new TreeMap<>();
    alerts.values().stream()
        .filter(alert -> alert.kind() == Alert.Kind.SENSOR)
        .forEach(alert -> sensorAlerts.merge(alert.check(), 1, Integer::sum));
    return new QuietDay(
        disturbances.counts(),
        verdicts,
        sensorAlerts,
        (int)
            alerts.values().stream()
                .filter(alert -> alert.kind() == Alert.Kind.STRUCTURAL)
                .count());
  }
}
