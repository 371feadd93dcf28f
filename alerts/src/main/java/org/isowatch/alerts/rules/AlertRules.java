package org.isowatch.alerts.rules;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.jetbrains.annotations.ApiStatus;

/**
 * Turns readings, and the passing of wall-clock time, into numbered alert updates. Taking the same
 * readings again gives no new update. Not safe for use by several threads.
 */
public final class AlertRules {
  private final Map<String, Watched> buildings = new HashMap<>();

  /** A drill's alerts are kept apart, so that neither kind of event can close the other's. */
  private static final class Watched {
    final StructuralAlerts real = new StructuralAlerts();
    final StructuralAlerts drills = new StructuralAlerts();
    final SensorAlerts sensor;
    Instant lastDrill;

    Watched(String building, Instant now) {
      this.sensor = new SensorAlerts(building, now);
      this.lastDrill = now;
    }

    List<Alert> accept(Reading reading, boolean replay, Instant now) {
      Reading.EventPhase event = reading.event();
      if (event != null && Event.isDrill(reading.building(), event.id())) {
        lastDrill = now;
        return drills.accept(reading, now);
      }
      if (event != null) {
        real.setReplay(event.id(), replay);
      }
      List<Alert> updates = new ArrayList<>(real.accept(reading, now));
      updates.addAll(sensor.accept(reading, replay, now));
      return updates;
    }
  }

  /** Starts to watch the buildings; their stations have from now until they count as silent. */
  public AlertRules(Collection<String> buildingIds, Instant now) {
    watch(buildingIds, now);
  }

  /** Watches these buildings from now on, and closes the alerts of any others. */
  public List<Alert> watch(Collection<String> buildingIds, Instant now) {
    List<Alert> updates = new ArrayList<>();
    for (String id : Set.copyOf(buildings.keySet())) {
      if (!buildingIds.contains(id)) {
        Watched gone = requireNonNull(buildings.remove(id));
        updates.addAll(gone.real.closeOlderThan(Instant.MAX, now));
        updates.addAll(gone.drills.closeOlderThan(Instant.MAX, now));
        updates.addAll(gone.sensor.closeAll(now));
      }
    }
    buildingIds.forEach(id -> buildings.computeIfAbsent(id, key -> new Watched(id, now)));
    return updates;
  }

  /**
   * Takes what a watched building's file says now. Without it the rules know neither which channels
   * share a level, nor when a sensor has changed, nor that all the sensors are triggered.
   */
  @ApiStatus.Internal
  public void describe(Building building) {
    Watched watched = buildings.get(building.id());
    if (watched != null) {
      watched.sensor.describe(building);
    }
  }

  /** Takes an update that was sent before a restart. They must come in the order of sending. */
  public void restore(Alert alert) {
    Watched watched = buildings.get(alert.building());
    if (watched != null) {
      switch (alert.kind()) {
        case STRUCTURAL -> (alert.drill() ? watched.drills : watched.real).remember(alert);
        case SENSOR -> watched.sensor.restore(alert);
        case AGEING -> {
          // AgeingAlerts remembers these.
        }
      }
    }
  }

  /** The updates that a reading calls for, the worst first. */
  public List<Alert> accept(Reading reading, Instant now) {
    return accept(reading, false, now);
  }

  /** The same, for a reading that may come from a replayed record. */
  public List<Alert> accept(Reading reading, boolean replay, Instant now) {
    return updatesOf(reading.building(), watched -> watched.accept(reading, replay, now));
  }

  /**
   * The updates that an assessment calls for: a verdict that is news, and a late event's alerts.
   */
  public List<Alert> accept(Event event, Instant now) {
    return updatesOf(
        event.building(),
        watched ->
            event.drill()
                ? watched.drills.accept(event, now)
                : Stream.concat(
                        watched.real.accept(event, now).stream(),
                        watched.sensor.accept(event, now).stream())
                    .toList());
  }

  /** The updates that an agent's report calls for. */
  public List<Alert> accept(AgentHealth health, Instant now) {
    return updatesOf(health.building(), watched -> watched.sensor.accept(health, now));
  }

  /** The updates that an operator's clearing of a fault calls for. */
  @ApiStatus.Internal
  public List<Alert> accept(FaultClearance clearance, Instant now) {
    return updatesOf(clearance.building(), watched -> watched.sensor.accept(clearance, now));
  }

  private List<Alert> updatesOf(String building, Function<Watched, List<Alert>> rule) {
    Watched watched = buildings.get(building);
    return watched == null ? List.of() : rule.apply(watched);
  }

  /** The updates that silence calls for; to be asked for about once a second. */
  public List<Alert> tick(Instant now) {
    List<Alert> updates = new ArrayList<>();
    for (Watched watched : buildings.values()) {
      updates.addAll(watched.sensor.tick(now));
      // A drill that a restart abandoned never tells its end.
      if (now.isAfter(watched.lastDrill.plus(Reading.SILENCE.multipliedBy(3)))) {
        updates.addAll(watched.drills.closeOlderThan(now, now));
      }
    }
    return updates;
  }
}
