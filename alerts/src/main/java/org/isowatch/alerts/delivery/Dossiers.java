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

/** Every subject that is not yet forgotten, and what operators have said about them. */
final class Dossiers {
  /** An acknowledgement may come before its alert, as they travel apart. */
  private static final Duration ORPHANED = Duration.ofDays(1);

  private final Map<String, Dossier> byId = new LinkedHashMap<>();
  private final Map<String, List<Dossier>> byEvent = new HashMap<>();
  private final Map<String, Acknowledgement> acknowledgements = new HashMap<>();
  private final Map<String, MaintenanceWindow> windows = new HashMap<>();

  void add(Dossier dossier) {
    byId.put(dossier.notice.id(), dossier);
    String event = dossier.notice.event();
    if (event != null) {
      byEvent.computeIfAbsent(event, key -> new ArrayList<>()).add(dossier);
    }
  }

  @Nullable Dossier find(String id) {
    return byId.get(id);
  }

  Collection<Dossier> all() {
    return byId.values();
  }

  /** The dossier's event's alerts and assessment; itself alone if it has no event. */
  List<Dossier> familyOf(Dossier dossier) {
    String event = dossier.notice.event();
    return event == null ? List.of(dossier) : byEvent.getOrDefault(event, List.of());
  }

  void obey(DutyOrder order) {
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
  boolean isAcknowledged(Dossier dossier) {
    Notice notice = dossier.notice;
    Alert alert = notice.alert();
    if (alert == null) {
      return false;
    }
    for (Dossier other : familyOf(dossier)) {
      Acknowledgement seen = acknowledgements.get(other.notice.id());
      if (seen != null
          && seen.covers(notice.level())
          && (seen.alert().equals(notice.id())
              || (alert.peak() != null && seen.time().isAfter(dossier.risenAt)))) {
        return true;
      }
    }
    return false;
  }

  boolean isMuted(Notice notice, Instant now) {
    Notice.Place place = notice.place();
    return place != null
        && notice.isAboutSensor()
        && windows.values().stream()
            .anyMatch(window -> window.building().equals(place.id()) && window.covers(now));
  }

  void forgetOld(Instant now) {
    Predicate<Dossier> old =
        dossier -> dossier.owed.isEmpty() && Shelf.mayBeForgotten(dossier.notice, now);
    byId.values().removeIf(old);
    byEvent.values().forEach(family -> family.removeIf(old));
    byEvent.values().removeIf(List::isEmpty);
    windows.values().removeIf(window -> window.until().isBefore(now));
    acknowledgements
        .values()
        .removeIf(
            seen -> !byId.containsKey(seen.alert()) && seen.time().plus(ORPHANED).isBefore(now));
  }
}
