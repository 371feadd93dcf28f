package org.isowatch.alerts.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.Comparator;
import java.util.UUID;
import org.isowatch.alerts.channel.Undelivered;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.jspecify.annotations.Nullable;

/** A message that one recipient is owed. It is changed only under the outbox's lock. */
final class PendingMessage {
  /** News before mere updates, the real before the exercise, and then the nearest its limit. */
  static final Comparator<PendingMessage> WORST_FIRST =
      Comparator.comparing((PendingMessage pending) -> !pending.isReal())
          .thenComparing(pending -> !pending.isNews)
          .thenComparing(pending -> pending.notification.isSensorOrAgeing())
          .thenComparing(pending -> pending.notification.level(), Comparator.reverseOrder())
          .thenComparing(PendingMessage::ratio, Comparator.reverseOrder())
          .thenComparing(pending -> pending.notification.time());

  final String id;
  final OutboxEntry entry;
  final Notification notification;
  final Recipient recipient;

  /** The alert itself, or one that an assessment follows; null for a test. */
  final @Nullable Alert cause;

  /** False if the recipient already knows of this level. */
  final boolean isNews;

  /** 0 unless it is owed because nobody has acknowledged; then it counts such messages. */
  final int escalation;

  Delay delay = Delay.NONE;
  int attempts;
  @Nullable Undelivered failure;
  boolean inFlight;

  PendingMessage(
      OutboxEntry entry,
      Recipient recipient,
      @Nullable Alert cause,
      boolean isNews,
      int escalation) {
    this.entry = entry;
    this.notification = entry.notification;
    this.recipient = recipient;
    this.cause = cause;
    this.isNews = isNews;
    this.escalation = escalation;
    String identity =
        "%s\n%s\n%s\n%s"
            .formatted(notification.id(), recipient.name(), notification.update(), escalation);
    this.id = UUID.nameUUIDFromBytes(identity.getBytes(UTF_8)).toString();
  }

  /** A first message, which is no escalation. */
  static PendingMessage news(OutboxEntry entry, Recipient recipient, @Nullable Alert cause) {
    return new PendingMessage(entry, recipient, cause, /* isNews= */ true, 0);
  }

  boolean isExercise() {
    return cause != null && cause.isExercise();
  }

  boolean isReal() {
    return cause != null && !cause.isExercise();
  }

  boolean isRealAndFailing() {
    return isReal() && failure != null;
  }

  private double ratio() {
    Alert alert = notification.alert();
    Check peak = alert == null ? null : alert.peak();
    return peak == null ? 1 : peak.ratio();
  }

  Delivery as(Delivery.State state, Instant now) {
    Notification.BuildingInfo place = notification.place();
    return new Delivery(
        id,
        notification.id(),
        place == null ? null : place.id(),
        recipient.name(),
        recipient.deliveryChannel().name(),
        notification.update(),
        escalation > 0,
        state,
        attempts,
        now,
        failure == null || state == Delivery.State.SENT ? null : failure.reason());
  }
}
