package org.isowatch.alerts.rules;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;

/**
 * One building's sensor alerts, of its station, its agents and its channels: one for each cause.
 */
final class SensorAlerts {
  private final SensorAlertLog log;
  private final ChannelGroups groups = new ChannelGroups();
  private final StationAlerts station;
  private final AgentAlerts agents;
  private final LastingFaultAlerts lasting;
  private final RecurringFaultAlerts recurring;
  private final StandingFaultAlerts standing;
  private boolean restoring;

  SensorAlerts(String building, Instant now) {
    this.log = new SensorAlertLog(building);
    this.station = new StationAlerts(log, now);
    this.agents = new AgentAlerts(log, station, now);
    this.lasting = new LastingFaultAlerts(log, groups, agents);
    this.recurring = new RecurringFaultAlerts(log, groups);
    this.standing = new StandingFaultAlerts(log, groups);
  }

  void describe(Building building) {
    groups.describe(building);
    station.describe(building);
    standing.describe(building);
  }

  void restore(Alert alert) {
    log.restore(alert);
    agents.restore(alert);
    standing.restore(alert);
    restoring = true;
  }

  /** Only once all updates are restored is it known which alerts are still open. */
  private List<Alert> updatesOf(Runnable rule) {
    if (restoring) {
      restoring = false;
      log.open().forEach(agents::resume);
      log.open().forEach(recurring::resume);
    }
    rule.run();
    return log.takeUpdates();
  }

  List<Alert> accept(Reading reading, boolean replay, Instant now) {
    return updatesOf(
        () -> {
          standing.accept(reading, replay, now);
          // An old reading, replayed or held up, says nothing about the station as it is now.
          if (reading.isFreshAt(now)) {
            acceptFresh(reading, now);
          }
        });
  }

  private void acceptFresh(Reading reading, Instant now) {
    Duration pause = station.pauseBefore(reading);
    boolean afterBreak = !station.wasHeard() || pause.compareTo(Reading.SILENCE) > 0;
    log.setSimulated(reading.simulated());
    station.accept(reading, afterBreak, now);
    agents.noteHeard(now);
    lasting.accept(reading, afterBreak, now);
    recurring.accept(reading, pause, now);
  }

  List<Alert> accept(Event event, Instant now) {
    return updatesOf(() -> standing.accept(event, now));
  }

  List<Alert> accept(AgentHealth health, Instant now) {
    return updatesOf(() -> agents.accept(health, now));
  }

  List<Alert> accept(FaultClearance clearance, Instant now) {
    return updatesOf(
        () -> {
          agents.accept(clearance, now);
          standing.accept(clearance, now);
        });
  }

  List<Alert> tick(Instant now) {
    return updatesOf(
        () -> {
          station.tick(now);
          agents.tick(now);
          standing.tick(now);
        });
  }

  /** For a building that has been removed. */
  List<Alert> closeAll(Instant now) {
    log.open().forEach(alert -> log.close(alert, language -> language.say("closed.removed"), now));
    return log.takeUpdates();
  }
}
