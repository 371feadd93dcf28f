package org.isowatch.alerts.rules;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isowatch.core.ageing.AgeingFinding;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.jetbrains.annotations.ApiStatus;

/** Keeps one ageing alert open for each finding. Not safe for use by several threads. */
public final class AgeingAlerts {
  private final Map<String, Alert> byId = new HashMap<>();

  /** Takes an update of any kind that was sent before a restart, in any order. */
  public void restore(Alert alert) {
    if (alert.kind() == Alert.Kind.AGEING) {
      byId.merge(alert.id(), alert, (old, next) -> next.update() > old.update() ? next : old);
    }
  }

  /** Closes the alerts of a building that has been removed. */
  @ApiStatus.Internal
  public List<Alert> closeAll(String building, Instant now) {
    List<Alert> updates =
        byId.values().stream()
            .filter(alert -> alert.isOpen() && alert.building().equals(building))
            .map(
                alert ->
                    AlertBuilder.adding(alert, language -> language.say("closed.removed"))
                        .closed(true)
                        .build(alert.asOf(), now))
            .toList();
    updates.forEach(this::restore);
    return updates;
  }

  /**
   * Closes each alert whose finding has gone, and opens one for each subject that has none.
   *
   * @param whole false if the summary may lack years and inspections. It then closes no alert, and
   *     reopens none
   */
  public List<Alert> review(Building building, AgeingSummary summary, boolean whole, Instant now) {
    List<AgeingFinding> findings = summary.findings(building, now);
    List<Alert> updates = new ArrayList<>();
    Set<String> openSubjects = new HashSet<>();
    for (Alert alert : byId.values()) {
      if (alert.isOpen() && alert.building().equals(building.id())) {
        Optional<AgeingFinding> cause =
            findings.stream().filter(finding -> finding.id().equals(alert.id())).findFirst();
        if (cause.isPresent()) {
          openSubjects.add(cause.get().subject());
        } else if (whole) {
          updates.add(alert.inState(Alert.State.CLOSED, now));
        }
      }
    }
    for (AgeingFinding finding : findings) {
      Alert last = byId.get(finding.id());
      if ((last == null || whole) && openSubjects.add(finding.subject())) {
        updates.add(
            new AlertBuilder(
                    Alert.Kind.AGEING,
                    finding.id(),
                    building.id(),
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
}
