package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.MaintenanceWindow;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/** The entries that have not expired, with the acknowledgements and maintenance windows. */
final class OutboxEntries {
  /** An acknowledgement may come before its alert, as they travel apart. */
  private static final Duration EARLY_ACKNOWLEDGEMENT_LIFETIME = Duration.ofDays(1);

  private final Map<String, OutboxEntry> byId = new LinkedHashMap<>();
  private final Map<String, List<OutboxEntry>> byEvent = new HashMap<>();
  private final Map<String, Acknowledgement> acknowledgements = new HashMap<>();
  private final Map<String, MaintenanceWindow> windows = new HashMap<>();

  void add(OutboxEntry entry) {
    byId.put(entry.notification.id(), entry);
    String event = entry.notification.event();
    if (event != null) {
      byEvent.computeIfAbsent(event, key -> new ArrayList<>()).add(entry);
    }
  }

  @Nullable OutboxEntry find(String id) {
    return byId.get(id);
  }

  Collection<OutboxEntry> all() {
    return byId.values();
  }

  /** The entry's event's alerts and assessment; itself alone if it has no event. */
  List<OutboxEntry> ofSameEvent(OutboxEntry entry) {
    String event = entry.notification.event();
    return event == null ? List.of(entry) : byEvent.getOrDefault(event, List.of());
  }

  void apply(DutyOrder order) {
    Acknowledgement seen = order.acknowledgement();
    if (seen != null) {
      acknowledgements.merge(
          seen.alert(), seen, (old, given) -> old.covers(given.level()) ? old : given);
    }
    Optional.ofNullable(order.window()).ifPresent(window -> windows.put(window.id(), window));
    Optional.ofNullable(order.cancellation()).ifPresent(window -> windows.remove(window.id()));
  }

  /**
   * Whoever acknowledges one alert of an earthquake has also seen those that stood no higher at the
   * time. A verdict is news of its own.
   */
  boolean isAcknowledged(OutboxEntry entry) {
    Notification notification = entry.notification;
    Alert alert = notification.alert();
    if (alert == null) {
      return false;
    }
    for (OutboxEntry other : ofSameEvent(entry)) {
      Acknowledgement seen = acknowledgements.get(other.notification.id());
      if (seen != null
          && seen.covers(notification.level())
          && (seen.alert().equals(notification.id())
              || (alert.peak() != null && seen.time().isAfter(entry.risenAt)))) {
        return true;
      }
    }
    return false;
  }

  boolean isMuted(Notification notification, Instant now) {
    Notification.BuildingInfo place = notification.place();
    return place != null
        && notification.isAboutSensor()
        && windows.values().stream()
            .anyMatch(window -> window.building().equals(place.id()) && window.covers(now));
  }

  void forgetOld(Instant now) {
    Predicate<OutboxEntry> old =
        entry -> entry.owed.isEmpty() && MessageExpiry.mayBeForgotten(entry.notification, now);
    byId.values().removeIf(old);
    byEvent.values().forEach(ofEvent -> ofEvent.removeIf(old));
    byEvent.values().removeIf(List::isEmpty);
    windows.values().removeIf(window -> window.until().isBefore(now));
    Instant oldest = now.minus(EARLY_ACKNOWLEDGEMENT_LIFETIME);
    acknowledgements
        .values()
        .removeIf(seen -> !byId.containsKey(seen.alert()) && seen.time().isBefore(oldest));
  }
}
