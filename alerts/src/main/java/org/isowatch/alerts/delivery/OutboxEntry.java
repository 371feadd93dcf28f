package org.isowatch.alerts.delivery;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Delivery;

/** One notification, what each recipient was last sent about it, and what is still owed. */
final class OutboxEntry {

  /**
   * The last message that a recipient got.
   *
   * @param escalations how many it has got because nobody had acknowledged
   */
  record LastSent(
      Delivery delivery, Severity level, boolean open, boolean exercise, int escalations) {}

  /** What is kept on disk. The messages that are owed follow from it. */
  record Saved(
      @JsonProperty("notice") Notification notification,
      Instant risenAt,
      Instant waitingSince,
      @JsonProperty("told") Map<String, LastSent> lastSent,
      Map<String, Delivery> owed) {}

  Notification notification;

  /** When the notification reached its present level. */
  Instant risenAt;

  /** From when the time to an escalation counts. */
  Instant waitingSince;

  final Map<String, LastSent> lastSent = new HashMap<>();
  final Map<String, PendingMessage> owed = new HashMap<>();

  /** The update that each recipient was last spared by a maintenance window. */
  final Map<String, Integer> muted = new HashMap<>();

  /** What was owed before a restart, until it is known whether it still is. */
  final Map<String, Delivery> owedBeforeRestart = new HashMap<>();

  OutboxEntry(Notification notification, Instant now) {
    this.notification = notification;
    this.risenAt = notification.time();
    this.waitingSince = now;
  }

  OutboxEntry(Saved saved) {
    this.notification = saved.notification();
    this.risenAt = saved.risenAt();
    this.waitingSince = saved.waitingSince();
    lastSent.putAll(saved.lastSent());
    owedBeforeRestart.putAll(saved.owed());
  }

  void recordSent(PendingMessage pending, Instant now) {
    LastSent before = lastSent.get(pending.recipient.name());
    int escalations = Math.max(pending.escalation, before == null ? 0 : before.escalations());
    lastSent.put(
        pending.recipient.name(),
        new LastSent(
            pending.as(Delivery.State.SENT, now),
            pending.notification.level(),
            pending.notification.isOpen(),
            pending.isExercise(),
            escalations));
  }

  Saved saved(Instant now) {
    Map<String, Delivery> unsent = new HashMap<>(owedBeforeRestart);
    owed.forEach(
        (recipient, pending) -> unsent.put(recipient, pending.as(Delivery.State.PENDING, now)));
    return new Saved(notification, risenAt, waitingSince, Map.copyOf(lastSent), unsent);
  }
}
