package org.isowatch.alerts.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.ageing.AgeingFinding;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;

/** Keeps one ageing alert open for each finding. Not safe for use by several threads. */
public final class AgeingAlerts {
  private final Map<String, Alert> byId = new HashMap<>();

  /** Takes an update of any kind that was sent before a restart, in any order. */
  public void restore(Alert alert) {
    if (alert.kind() == Alert.Kind.AGEING) {
      byId.merge(alert.id(), alert, (old, next) -> next.update() > old.update() ? next : old);
    }
  }

  /** Opens an alert for each finding that has none. */
  public List<Alert> raise(Building building, AgeingSummary summary, Instant now) {
    List<Alert> updates = new ArrayList<>();
    for (AgeingFinding finding : summary.findings(building, now)) {
      Alert last = byId.get(finding.id());
      if (last == null || !last.isOpen()) {
        updates.add(
            new AlertBuilder(
                    Alert.Kind.AGEING,
                    finding.id(),
                    summary.building(),
                    finding.check(),
                    Severity.WARNING,
                    finding.message())
                .following(last)
                .simulated(summary.simulated())
                .build(now, now));
      }
    }
    updates.forEach(this::restore);
    return updates;
  }

  /** Closes each alert whose finding has gone. The summary must be of the whole record. */
  public List<Alert> close(Building building, AgeingSummary summary, Instant now) {
    List<String> held = summary.findings(building, now).stream().map(AgeingFinding::id).toList();
    List<Alert> updates =
        byId.values().stream()
            .filter(alert -> alert.isOpen() && alert.building().equals(building.id()))
            .filter(alert -> !held.contains(alert.id()))
            .map(alert -> alert.inState(Alert.State.CLOSED, now))
            .toList();
    updates.forEach(this::restore);
    return updates;
  }
}
