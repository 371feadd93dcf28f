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
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the letters in the lanes equal to what is owed. Its lock is never held while the disk or
 * the network is used.
 */
final class Outbox {
  private final Dossiers dossiers = new Dossiers();
  private final Routing routing = new Routing(dossiers);
  private final Changes changes = new Changes();
  private final Map<String, Lane> lanes = new LinkedHashMap<>();
  private final List<Recipient> recipients;
  private final Composer composer;
  private final InstantSource clock;

  /** Nothing is decided until all that happened during a stop is known. */
  private boolean caughtUp;

  Outbox(
      DeliverySettings settings,
      Collection<Dossier.Saved> saved,
      Composer composer,
      InstantSource clock) {
    this.recipients = settings.recipients();
    this.composer = composer;
    this.clock = clock;
    settings.outlets().forEach(outlet -> lanes.put(outlet.name(), new Lane(outlet)));
    saved.stream().map(Dossier::new).forEach(dossiers::add);
    // The history of the last moments before a crash may not have been told.
    List<Delivery> sent =
        saved.stream()
            .flatMap(one -> one.told().values().stream())
            .map(Dossier.Told::delivery)
            .toList();
    Instant recent =
        sent.stream()
            .map(Delivery::time)
            .max(Instant::compareTo)
            .orElse(Instant.EPOCH)
            .minus(Duration.ofHours(1));
    sent.stream()
        .filter(delivery -> delivery.time().isAfter(recent))
        .forEach(
            delivery -> changes.note(requireNonNull(dossiers.find(delivery.alert())), delivery));
  }

  Collection<Lane> lanes() {
    return lanes.values();
  }

  Bell changed() {
    return changes.bell();
  }

  synchronized void catchUp(List<DutyOrder> orders, List<Notice> notices) {
    caughtUp = false;
    orders.forEach(this::obey);
    notices.forEach(this::accept);
    caughtUp = true;
    review();
  }

  synchronized void obey(DutyOrder order) {
    dossiers.obey(order);
    Optional.ofNullable(order.test()).map(Notice::of).ifPresent(this::accept);
    Acknowledgement seen = order.acknowledgement();
    Dossier answered = seen == null ? null : dossiers.find(seen.alert());
    if (answered != null) {
      settleFamily(answered, recipients);
    }
  }

  /** Only a verdict that differs from the last one is news. */
  synchronized void accept(Event assessed, Instant time, Building building) {
    Dossier known = dossiers.find(Delivery.ofAssessment(assessed.id()));
    if (known == null) {
      accept(Notice.of(assessed, 1, time, building));
    } else if (time.isAfter(known.notice.time())
        && requireNonNull(known.notice.findings()).verdict()
            != requireNonNull(assessed.assessment()).verdict()) {
      accept(Notice.of(assessed, known.notice.update() + 1, time, building));
    }
  }

  synchronized void accept(Notice notice) {
    Instant now = clock.instant();
    Dossier dossier = dossiers.find(notice.id());
    if (dossier == null) {
      if (Shelf.mayBeForgotten(notice, now)) {
        return;
      }
      dossier = new Dossier(notice, now);
      dossiers.add(dossier);
    } else if (notice.update() <= dossier.notice.update()) {
      return;
    } else if (notice.level().exceeds(dossier.notice.level())) {
      dossier.waitingSince = dossiers.isAcknowledged(dossier) ? now : dossier.waitingSince;
      dossier.risenAt = notice.time();
    }
    dossier.notice = notice;
    changes.note(dossier);
    settleFamily(dossier, recipients);
  }

  /** Does what the passing of time calls for: escalations, the ends of windows, giving up. */
  synchronized void review() {
    if (!caughtUp) {
      return;
    }
    Instant now = clock.instant();
    for (Dossier dossier : dossiers.all()) {
      if (!dossier.owed.isEmpty()
          || Shelf.matters(dossier.notice, dossiers.isAcknowledged(dossier), now)) {
        recipients.forEach(recipient -> settle(dossier, recipient, now));
      }
      dossier
          .inherited
          .values()
          .forEach(lost -> changes.note(dossier, abandoned(lost, dossier, now)));
      dossier.inherited.clear();
    }
    dossiers.forgetOld(now);
  }

  private static Delivery abandoned(Delivery old, Dossier dossier, Instant now) {
    Delivery.State state =
        old.update() < dossier.notice.update() ? Delivery.State.MERGED : Delivery.State.FAILED;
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

  private void settleFamily(Dossier changed, List<Recipient> among) {
    if (caughtUp) {
      Instant now = clock.instant();
      // The changed one comes first, as an assessment waits for its alerts.
      among.forEach(recipient -> settle(changed, recipient, now));
      dossiers
          .familyOf(changed)
          .forEach(dossier -> among.forEach(recipient -> settle(dossier, recipient, now)));
    }
  }

  private void settle(Dossier dossier, Recipient recipient, Instant now) {
    Letter old = dossier.owed.get(recipient.name());
    if (old != null && old.inFlight) {
      return;
    }
    boolean muted = dossiers.isMuted(dossier.notice, now);
    if (muted) {
      dossier.waitingSince = now;
    }
    Letter due = routing.owed(dossier, recipient, now);
    if (old != null) {
      if (!muted && due != null && due.id.equals(old.id)) {
        return;
      }
      close(old, muted ? Delivery.State.MUTED : fateOf(old, due, now), now);
    }
    if (due == null) {
      return;
    }
    if (!muted) {
      post(due, old, now);
    } else if (!Objects.equals(
        dossier.muted.put(recipient.name(), due.notice.update()), due.notice.update())) {
      changes.note(dossier, due.as(Delivery.State.MUTED, now));
    }
  }

  private Delivery.State fateOf(Letter dropped, @Nullable Letter successor, Instant now) {
    if (successor == null && routing.hasExpired(dropped.dossier, dropped.recipient, now)) {
      return Delivery.State.FAILED;
    }
    return successor == null && dropped.escalation > 0
        ? Delivery.State.MUTED
        : Delivery.State.MERGED;
  }

  private void post(Letter letter, @Nullable Letter replaced, Instant now) {
    // A rise in level is tried at once. Any other update takes over the wait of the one it
    // replaces.
    if (replaced != null
        && replaced.failure != null
        && !letter.notice.level().exceeds(replaced.notice.level())) {
      letter.attempts = replaced.attempts;
      letter.failure = replaced.failure;
      letter.pause = replaced.pause;
    }
    String name = letter.recipient.name();
    Delivery before = letter.dossier.inherited.get(name);
    if (before != null && before.id().equals(letter.id)) {
      letter.attempts = before.attempts();
      letter.dossier.inherited.remove(name);
    }
    letter.dossier.owed.put(name, letter);
    letter.dossier.muted.remove(name);
    laneOf(letter.recipient).add(letter);
    changes.note(letter.dossier, letter.as(Delivery.State.PENDING, now));
  }

  private void close(Letter letter, Delivery.State state, Instant now) {
    letter.dossier.owed.remove(letter.recipient.name());
    laneOf(letter.recipient).remove(letter);
    changes.note(letter.dossier, letter.as(state, now));
  }

  private Lane laneOf(Recipient recipient) {
    return requireNonNull(lanes.get(recipient.outlet().name()));
  }

  synchronized Optional<Lane.Parcel> next(Lane lane) {
    return lane.next(composer, clock.instant());
  }

  synchronized boolean isIdle(Lane lane) {
    return lane.isEmpty();
  }

  /** Takes the outcome of an attempt: null for success. */
  synchronized void landed(Lane lane, Lane.Parcel parcel, @Nullable Undelivered failure) {
    Instant now = clock.instant();
    lane.landed(parcel, failure, now);
    for (Letter letter : parcel.letters()) {
      if (failure == null) {
        close(letter, Delivery.State.SENT, now);
        letter.dossier.heard(letter, now);
      } else {
        changes.note(letter.dossier, letter.as(Delivery.State.PENDING, now));
      }
      settleFamily(letter.dossier, List.of(letter.recipient));
    }
  }

  synchronized boolean hasChanges() {
    return !changes.isEmpty();
  }

  synchronized Changes.Batch takeChanges(boolean everything) {
    return changes.take(everything ? dossiers.all() : null, clock.instant());
  }

  synchronized List<ChannelReport.State> states() {
    return lanes.values().stream().map(Lane::state).toList();
  }

  /** Whether a real alert has been tried, and has so far reached nobody but machinery. */
  synchronized boolean reachesNobody() {
    return dossiers.all().stream()
        .filter(
            dossier ->
                dossier.owed.values().stream()
                    .anyMatch(letter -> letter.isReal() && letter.failure != null))
        .anyMatch(
            dossier ->
                recipients.stream()
                    .filter(Recipient::leadsToPeople)
                    .noneMatch(recipient -> dossier.told.containsKey(recipient.name())));
  }
}
