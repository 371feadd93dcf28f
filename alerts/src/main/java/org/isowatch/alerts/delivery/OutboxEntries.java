package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.MaintenanceWindow;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/** The entries that have not expired, with the acknowledgements and maintenance windows. */
final class OutboxEntries {
  /** An acknowledgement may come before its alert, as they travel apart. */
  private static final Duration EARLY_ACKNOWLEDGEMENT_LIFETIME = Duration.ofDays(1);

  /**
   * How long an "ok" assessment waits for an alert of its event, without which it goes to nobody.
   */
  private static final Duration LONE_ASSESSMENT_LIFETIME = Duration.ofDays(1);

  /** How many resting entries, and how many acknowledgements, one review looks at. */
  private static final int SWEEP = 100;

  private final Map<String, OutboxEntry> byId = new LinkedHashMap<>();
  private final Map<String, List<OutboxEntry>> byEvent = new HashMap<>();
  private final Map<String, Acknowledgement> acknowledgements = new LinkedHashMap<>();
  private final Map<String, MaintenanceWindow> windows = new HashMap<>();

  /** Those for which the passing of time may call for something. All the others rest. */
  private final Set<OutboxEntry> active = new LinkedHashSet<>();

  private final Set<OutboxEntry> resting = new LinkedHashSet<>();
  private Instant lastReview = Instant.MIN;

  void add(OutboxEntry entry) {
    active.add(entry);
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

  /** Every entry for which a message is owed is among these. */
  List<OutboxEntry> active() {
    return List.copyOf(active);
  }

  /** The active ones; or all, if the clock was set back and old news may matter again. */
  List<OutboxEntry> dueForReview(Instant now) {
    if (now.isBefore(lastReview)) {
      byId.values().forEach(this::wake);
    }
    lastReview = now;
    return active();
  }

  void wake(OutboxEntry entry) {
    if (resting.remove(entry)) {
      active.add(entry);
    }
  }

  /** Leaves an entry out of reviews if only an update or an order can make a message due for it. */
  void restIfSettled(OutboxEntry entry, Instant now) {
    Notification notification = entry.notification;
    boolean mayFallDue =
        (notification.needsAcknowledging() || !entry.muted.isEmpty())
            && MessageExpiry.isWorthSending(notification, isAcknowledged(entry), now);
    // An assessment waits for the messages about its event's alerts.
    if (!mayFallDue && ofSameEvent(entry).stream().allMatch(each -> each.owed.isEmpty())) {
      active.remove(entry);
      resting.add(entry);
    }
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

  /** Looks at the next few in turn, so that its cost does not depend on how many there are. */
  void forgetOld(Instant now) {
    for (OutboxEntry entry : resting.stream().limit(SWEEP).toList()) {
      resting.remove(entry);
      if (MessageExpiry.mayBeForgotten(entry.notification, now) || isLoneAssessment(entry, now)) {
        forget(entry);
      } else {
        resting.add(entry);
      }
    }
    windows.values().removeIf(window -> window.until().isBefore(now));
    Instant oldest = now.minus(EARLY_ACKNOWLEDGEMENT_LIFETIME);
    for (Acknowledgement seen : acknowledgements.values().stream().limit(SWEEP).toList()) {
      acknowledgements.remove(seen.alert());
      if (byId.containsKey(seen.alert()) || !seen.time().isBefore(oldest)) {
        acknowledgements.put(seen.alert(), seen);
      }
    }
  }

  private boolean isLoneAssessment(OutboxEntry entry, Instant now) {
    Notification.AssessmentSummary findings = entry.notification.findings();
    return findings != null
        && findings.verdict() == Verdict.OK
        && !findings.revised()
        && entry.lastSent.isEmpty()
        && ofSameEvent(entry).size() == 1
        && entry.waitingSince.plus(LONE_ASSESSMENT_LIFETIME).isBefore(now);
  }

  private void forget(OutboxEntry entry) {
    byId.remove(entry.notification.id());
    String event = entry.notification.event();
    if (event != null) {
      byEvent.computeIfPresent(
          event,
          (key, ofEvent) -> {
            ofEvent.remove(entry);
            return ofEvent.isEmpty() ? null : ofEvent;
          });
    }
  }
}
