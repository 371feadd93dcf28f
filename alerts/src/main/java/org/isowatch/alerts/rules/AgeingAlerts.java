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
import org.isowatch.core.text.Language;
import org.jspecify.annotations.Nullable;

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
        updates.add(opening(finding, summary, last, now));
      }
    }
    updates.forEach(this::restore);
    return updates;
  }

  /** Closes each alert whose finding has gone. The summary must be of the whole record. */
  public List<Alert> close(Building building, AgeingSummary summary, Instant now) {
    List<String> held = summary.findings(building, now).stream().map(AgeingFinding::id).toList();
    List<Alert> updates =
        Updates.closing(
            byId.values().stream()
                .filter(alert -> alert.building().equals(building.id()))
                .filter(alert -> !held.contains(alert.id()))
                .toList(),
            now);
    updates.forEach(this::restore);
    return updates;
  }

  private static Alert opening(
      AgeingFinding finding, AgeingSummary summary, @Nullable Alert last, Instant now) {
    return new Alert(
        finding.id(),
        summary.building(),
        Alert.Kind.AGEING,
        finding.check(),
        null,
        null,
        Severity.WARNING,
        Alert.State.OPEN,
        last == null ? 1 : last.update() + 1,
        finding.message().apply(Language.ENGLISH),
        null,
        last == null ? now : last.raisedAt(),
        now,
        now,
        summary.simulated(),
        null,
        false,
        false,
        Updates.translations(finding.message()));
  }
}
