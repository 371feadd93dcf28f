package org.isowatch.alerts.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/**
 * Keeps each delivery queue equal to what its recipients are owed. Its lock is never held while the
 * disk or the network is used.
 */
final class Outbox {
  private final OutboxEntries entries = new OutboxEntries();
  private final Routing routing;
  private final OutboxChanges changes = new OutboxChanges();
  private final Map<String, DeliveryQueue> queues = new LinkedHashMap<>();
  private final List<Recipient> recipients;
  private final MessageComposer composer;
  private final InstantSource clock;

  /** Nothing is decided until all that happened during a stop is known. */
  private boolean caughtUp;

  Outbox(
      DeliverySettings settings,
      Collection<OutboxEntry.Saved> saved,
      MessageComposer composer,
      InstantSource clock,
      Predicate<String> isMonitored) {
    this.routing = new Routing(entries, isMonitored);
    this.recipients = settings.recipients();
    this.composer = composer;
    this.clock = clock;
    settings.deliveryChannels().forEach(each -> queues.put(each.name(), new DeliveryQueue(each)));
    saved.stream().map(OutboxEntry::new).forEach(entries::add);
    // The history of the last moments before a crash may not have been published.
    List<Delivery> sent =
        saved.stream()
            .flatMap(one -> one.lastSent().values().stream())
            .map(OutboxEntry.LastSent::delivery)
            .toList();
    Instant newest =
        sent.stream().map(Delivery::time).max(Instant::compareTo).orElse(Instant.EPOCH);
    for (Delivery delivery : sent) {
      if (delivery.time().isAfter(newest.minus(Duration.ofHours(1)))) {
        changes.add(requireNonNull(entries.find(delivery.alert())), delivery);
      }
    }
  }

  Collection<DeliveryQueue> queues() {
    return queues.values();
  }

  WakeSignal changed() {
    return changes.signal();
  }

  synchronized void catchUp(List<DutyOrder> orders, List<Notification> notifications) {
    caughtUp = false;
    orders.forEach(this::apply);
    notifications.forEach(this::accept);
    caughtUp = true;
    review();
  }

  /** The building of an alert that is known here, as it was then. */
  synchronized Optional<Notification.BuildingInfo> placeOf(String alert) {
    return Optional.ofNullable(entries.find(alert)).map(entry -> entry.notification.place());
  }

  synchronized void apply(DutyOrder order) {
    entries.apply(order);
    Optional.ofNullable(order.test()).map(Notification::of).ifPresent(this::accept);
    Acknowledgement seen = order.acknowledgement();
    OutboxEntry answered = seen == null ? null : entries.find(seen.alert());
    if (answered != null) {
      reconcileEvent(answered, recipients);
    }
  }

  /** Only a verdict that differs from the last one is news. */
  synchronized void accept(Event assessed, Instant time, Building building) {
    OutboxEntry known = entries.find(Delivery.ofAssessment(assessed.id()));
    if (known == null) {
      accept(Notification.of(assessed, 1, time, building));
    } else if (time.isAfter(known.notification.time())
        && requireNonNull(known.notification.findings()).verdict()
            != requireNonNull(assessed.assessment()).verdict()) {
      accept(Notification.of(assessed, known.notification.update() + 1, time, building));
    }
  }

  synchronized void accept(Notification notification) {
    Instant now = clock.instant();
    OutboxEntry entry = entries.find(notification.id());
    if (entry == null) {
      if (MessageExpiry.mayBeForgotten(notification, now)) {
        return;
      }
      entry = new OutboxEntry(notification, now);
      entries.add(entry);
    } else if (notification.update() <= entry.notification.update()) {
      return;
    } else if (notification.level().exceeds(entry.notification.level())) {
      entry.waitingSince = entries.isAcknowledged(entry) ? now : entry.waitingSince;
      entry.risenAt = notification.time();
    }
    entry.notification = notification;
    changes.add(entry);
    reconcileEvent(entry, recipients);
  }

  /**
   * Does what the passing of time calls for: escalations, the ends of windows, giving up. Returns
   * how many entries that took a look at.
   */
  synchronized int review() {
    if (!caughtUp) {
      return 0;
    }
    Instant now = clock.instant();
    List<OutboxEntry> due = entries.dueForReview(now);
    for (OutboxEntry entry : due) {
      if (!entry.owed.isEmpty()
          || MessageExpiry.isWorthSending(entry.notification, entries.isAcknowledged(entry), now)) {
        recipients.forEach(recipient -> reconcile(entry, recipient, now));
      }
      for (Delivery lost : entry.owedBeforeRestart.values()) {
        changes.add(entry, abandoned(lost, entry, now));
      }
      entry.owedBeforeRestart.clear();
      entries.restIfSettled(entry, now);
    }
    entries.forgetOld(now);
    return due.size();
  }

  private static Delivery abandoned(Delivery old, OutboxEntry entry, Instant now) {
    Delivery.State state =
        old.update() < entry.notification.update() ? Delivery.State.MERGED : Delivery.State.FAILED;
    return new Delivery(
        old.id(),
        old.alert(),
        old.building(),
        old.recipient(),
        old.channel(),
        old.update(),
        old.escalation(),
        state,
        old.attempts(),
        now,
        old.error());
  }

  private void reconcileEvent(OutboxEntry changed, List<Recipient> among) {
    entries.wake(changed);
    entries.ofSameEvent(changed).forEach(entries::wake);
    if (caughtUp) {
      Instant now = clock.instant();
      // The changed one comes first, as an assessment waits for its alerts.
      among.forEach(recipient -> reconcile(changed, recipient, now));
      entries
          .ofSameEvent(changed)
          .forEach(entry -> among.forEach(recipient -> reconcile(entry, recipient, now)));
    }
  }

  private void reconcile(OutboxEntry entry, Recipient recipient, Instant now) {
    PendingMessage old = entry.owed.get(recipient.name());
    if (old != null && old.inFlight) {
      return;
    }
    boolean muted = entries.isMuted(entry.notification, now);
    if (muted) {
      entry.waitingSince = now;
    }
    PendingMessage due = routing.owed(entry, recipient, now);
    if (old != null) {
      if (!muted && due != null && due.id.equals(old.id)) {
        return;
      }
      close(old, muted ? Delivery.State.MUTED : finalStateOf(old, due, now), now);
    }
    if (due == null) {
      return;
    }
    if (!muted) {
      enqueue(due, old, now);
    } else if (!Objects.equals(
        entry.muted.put(recipient.name(), due.notification.update()), due.notification.update())) {
      changes.add(entry, due.as(Delivery.State.MUTED, now));
    }
  }

  private Delivery.State finalStateOf(
      PendingMessage dropped, @Nullable PendingMessage successor, Instant now) {
    if (successor == null && routing.hasExpired(dropped.entry, dropped.recipient, now)) {
      return Delivery.State.FAILED;
    }
    return successor == null && dropped.escalation > 0
        ? Delivery.State.MUTED
        : Delivery.State.MERGED;
  }

  private void enqueue(PendingMessage pending, @Nullable PendingMessage replaced, Instant now) {
    // A rise in level is tried at once. Any other update takes over the wait of the one it
    // replaces.
    if (replaced != null
        && replaced.failure != null
        && !pending.notification.level().exceeds(replaced.notification.level())) {
      pending.attempts = replaced.attempts;
      pending.failure = replaced.failure;
      pending.delay = replaced.delay;
    }
    String name = pending.recipient.name();
    Delivery before = pending.entry.owedBeforeRestart.get(name);
    if (before != null && before.id().equals(pending.id)) {
      pending.attempts = before.attempts();
      pending.entry.owedBeforeRestart.remove(name);
    }
    pending.entry.owed.put(name, pending);
    pending.entry.muted.remove(name);
    queueOf(pending.recipient).add(pending);
    changes.add(pending.entry, pending.as(Delivery.State.PENDING, now));
  }

  private void close(PendingMessage pending, Delivery.State state, Instant now) {
    pending.entry.owed.remove(pending.recipient.name());
    queueOf(pending.recipient).remove(pending);
    changes.add(pending.entry, pending.as(state, now));
  }

  private DeliveryQueue queueOf(Recipient recipient) {
    return requireNonNull(queues.get(recipient.deliveryChannel().name()));
  }

  synchronized Optional<DeliveryQueue.Attempt> next(DeliveryQueue queue) {
    return queue.next(composer, clock.instant());
  }

  synchronized boolean isIdle(DeliveryQueue queue) {
    return queue.isEmpty();
  }

  /** Takes the outcome of an attempt: null for success. */
  synchronized void finishAttempt(
      DeliveryQueue queue, DeliveryQueue.Attempt attempt, @Nullable Undelivered failure) {
    Instant now = clock.instant();
    queue.finishAttempt(attempt, failure, now);
    for (PendingMessage pending : attempt.bundle()) {
      if (failure == null) {
        close(pending, Delivery.State.SENT, now);
        pending.entry.recordSent(pending, now);
      } else {
        changes.add(pending.entry, pending.as(Delivery.State.PENDING, now));
      }
      reconcileEvent(pending.entry, List.of(pending.recipient));
    }
  }

  synchronized List<Alert> openAlerts() {
    return entries.all().stream()
        .map(entry -> entry.notification)
        .filter(Notification::isOpen)
        .map(notification -> requireNonNull(notification.alert()))
        .toList();
  }

  synchronized boolean hasChanges() {
    return !changes.isEmpty();
  }

  synchronized OutboxChanges.Batch takeChanges(boolean everything) {
    return changes.take(everything ? entries.all() : null, clock.instant());
  }

  synchronized List<ChannelReport.State> states() {
    return queues.values().stream().map(DeliveryQueue::state).toList();
  }

  /** Whether a real alert has been tried, and has so far reached nobody but machinery. */
  synchronized boolean reachesNobody() {
    return entries.active().stream()
        .anyMatch(
            entry ->
                entry.owed.values().stream().anyMatch(PendingMessage::isRealAndFailing)
                    && !hasReachedPeople(entry));
  }

  private boolean hasReachedPeople(OutboxEntry entry) {
    return recipients.stream()
        .anyMatch(each -> each.reachesPeople() && entry.lastSent.containsKey(each.name()));
  }
}
