package org.isowatch.alerts.rules;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;

/**
 * Turns readings, and the passing of wall-clock time, into numbered alert updates. Taking the same
 * readings again gives no new update. Not safe for use by several threads.
 */
public final class AlertRules {
  private final Map<String, StructuralAlerts> structural = new HashMap<>();
  private final Map<String, SensorAlerts> sensor = new HashMap<>();

  /** Starts to watch the buildings; their stations have from now until they count as silent. */
  public AlertRules(Collection<String> buildingIds, Instant now) {
    for (String building : buildingIds) {
      structural.put(building, new StructuralAlerts());
      sensor.put(building, new SensorAlerts(building, now));
    }
  }

  /** Takes an update that was sent before a restart. They must come in the order of sending. */
  public void restore(Alert alert) {
    if (sensor.containsKey(alert.building())) {
      switch (alert.kind()) {
        case STRUCTURAL -> requireNonNull(structural.get(alert.building())).remember(alert);
        case SENSOR -> sensor.get(alert.building()).restore(alert);
      }
    }
  }

  /** The updates that a reading calls for, the worst first. */
  public List<Alert> accept(Reading reading, Instant now) {
    if (!sensor.containsKey(reading.building())) {
      return List.of();
    }
    List<Alert> updates =
        new ArrayList<>(requireNonNull(structural.get(reading.building())).accept(reading, now));
    updates.addAll(sensor.get(reading.building()).accept(reading, now));
    return updates;
  }

  /**
   * The updates that an assessment calls for: a verdict that is news, and a late event's alerts.
   */
  public List<Alert> accept(Event event, Instant now) {
    StructuralAlerts alerts = structural.get(event.building());
    return alerts == null ? List.of() : alerts.accept(event, now);
  }

  /** The updates that an agent's report calls for. */
  public List<Alert> accept(AgentHealth health, Instant now) {
    SensorAlerts alerts = sensor.get(health.building());
    return alerts == null ? List.of() : alerts.accept(health, now);
  }

  /** The updates that silence calls for; to be asked for about once a second. */
  public List<Alert> tick(Instant now) {
    return sensor.values().stream().flatMap(alerts -> alerts.tick(now).stream()).toList();
  }
}
