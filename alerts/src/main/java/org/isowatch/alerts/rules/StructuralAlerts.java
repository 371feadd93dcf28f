package org.isowatch.alerts.rules;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.text.Language;

/**
 * One building's structural alerts: one for each event and kind of check. An alert only ever rises,
 * holds its peak, and closes when its event ends, so it cannot flap.
 */
final class StructuralAlerts {
  /** Between levels, a higher peak is told at most this often, in data time. */
  private static final Duration PEAK_INTERVAL = Duration.ofSeconds(2);

  /** Far more than a restart can replay. */
  private static final int MOST_REMEMBERED = 256;

  private final Map<String, Alert> byId = new LinkedHashMap<>();

  void remember(Alert alert) {
    byId.remove(alert.id());
    byId.put(alert.id(), alert);
    if (byId.size() > MOST_REMEMBERED) {
      byId.remove(byId.keySet().iterator().next());
    }
  }

  List<Alert> accept(Reading reading, Instant now) {
    List<Alert> updates = new ArrayList<>();
    Reading.EventPhase event = reading.event();
    if (event != null) {
      for (Check check : Check.worstOfEachKind(reading.checks())) {
        update(reading, event, check, now).ifPresent(updates::add);
      }
    }
    // The end of an event can go untold, as when the building file changes in the middle of it.
    for (Alert alert : byId.values()) {
      boolean ofThisEvent = event != null && event.id().equals(alert.event());
      if (alert.isOpen() && !ofThisEvent && reading.received().isAfter(alert.updatedAt())) {
        updates.add(Updates.inState(alert, Alert.State.CLOSED, now));
      }
    }
    updates.forEach(this::remember);
    return updates;
  }

  private Optional<Alert> update(
      Reading reading, Reading.EventPhase event, Check check, Instant now) {
    String id = event.id() + "-" + check.name();
    Alert last = byId.get(id);
    if (last == null
        ? check.level() == Severity.NONE
        : !isNews(last, reading.time(), event.ended(), check)) {
      return Optional.empty();
    }
    Check held = last == null ? check : requireNonNull(last.peak());
    Check peak = check.ratio() >= held.ratio() ? check : held;
    return Optional.of(
        new Alert(
            id,
            reading.building(),
            Alert.Kind.STRUCTURAL,
            check.name().toString(),
            null,
            event.id(),
            peak.level(),
            event.ended() ? Alert.State.CLOSED : Alert.State.OPEN,
            last == null ? 1 : last.update() + 1,
            peak.describe(Language.ENGLISH),
            peak,
            last == null ? now : last.raisedAt(),
            now,
            reading.time(),
            reading.simulated()));
  }

  private static boolean isNews(Alert last, Instant time, boolean ended, Check check) {
    if (!time.isAfter(last.asOf())) {
      // When data stops, the event ends at the time of its last reading.
      return time.equals(last.asOf()) && ended && last.isOpen();
    }
    return last.isOpen() == ended
        || check.level().exceeds(last.level())
        || (check.ratio() > requireNonNull(last.peak()).ratio()
            && !time.isBefore(last.asOf().plus(PEAK_INTERVAL)));
  }
}
