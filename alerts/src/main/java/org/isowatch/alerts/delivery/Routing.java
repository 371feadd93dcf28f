package org.isowatch.alerts.delivery;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.function.Predicate;
import org.isowatch.core.duty.TestMessage;
import org.isowatch.core.reading.Alert;
import org.jspecify.annotations.Nullable;

/**
 * Says what a recipient is owed now. It looks only at how things stand, never at how they came to
 * be, so a restart or a repeated update changes nothing.
 *
 * @param isMonitored whether a building is still in force. Nobody is chased about one that is not
 */
record Routing(OutboxEntries entries, Predicate<String> isMonitored) {

  /** The message that is owed, maintenance aside; null for none. */
  @Nullable PendingMessage owed(OutboxEntry entry, Recipient recipient, Instant now) {
    Notification notification = entry.notification;
    if (hasExpired(entry, recipient, now)) {
      return null;
    }
    Alert alert = notification.alert();
    if (alert != null) {
      return recipient.wants(alert) ? aboutAlert(entry, alert, recipient, now) : null;
    }
    OutboxEntry.LastSent lastSent = entry.lastSent.get(recipient.name());
    if (lastSent != null && lastSent.delivery().update() >= notification.update()) {
      return null;
    }
    TestMessage test = notification.test();
    if (test != null) {
      boolean addressed = test.recipient() == null || recipient.name().equals(test.recipient());
      return addressed ? PendingMessage.news(entry, recipient, null) : null;
    }
    return aboutAssessment(entry, recipient);
  }

  boolean hasExpired(OutboxEntry entry, Recipient recipient, Instant now) {
    return !MessageExpiry.isWorthSending(entry.notification, entries.isAcknowledged(entry), now)
        || MessageExpiry.isLateFor(recipient, entry.notification, now);
  }

  private @Nullable PendingMessage aboutAlert(
      OutboxEntry entry, Alert alert, Recipient recipient, Instant now) {
    Notification notification = entry.notification;
    OutboxEntry.LastSent lastSent = entry.lastSent.get(recipient.name());
    boolean unanswered =
        notification.needsAcknowledging()
            && !entries.isAcknowledged(entry)
            && isMonitored.test(alert.building());
    if (lastSent == null) {
      Duration escalateAfter = recipient.escalateAfter();
      if (escalateAfter == null) {
        // A fault that came and went unheard leaves nothing to do.
        return notification.needsAcknowledging()
            ? PendingMessage.news(entry, recipient, alert)
            : null;
      }
      boolean due = unanswered && !new Delay(entry.waitingSince, escalateAfter).isActiveAt(now);
      return due ? new PendingMessage(entry, recipient, alert, true, 1) : null;
    }
    Instant lastTime = lastSent.delivery().time();
    Duration repeat = recipient.repeatEvery();
    if (unanswered && repeat != null && !new Delay(lastTime, repeat).isActiveAt(now)) {
      return new PendingMessage(entry, recipient, alert, true, lastSent.escalations() + 1);
    }
    if (lastSent.delivery().update() >= notification.update()
        || (notification.isSensorOrAgeing() && !lastSent.open() && !notification.isOpen())) {
      return null;
    }
    boolean isNews =
        notification.level().exceeds(lastSent.level())
            || (lastSent.exercise() && !alert.isExercise());
    PendingMessage pending = new PendingMessage(entry, recipient, alert, isNews, 0);
    // A program follows the state, so it hears at once that an alert has closed or opened again.
    boolean stateChanged =
        lastSent.open() != notification.isOpen()
            && !recipient.deliveryChannel().kind().isReadByPeople();
    if (!isNews && !stateChanged) {
      if (isSupersededByAssessment(entry, recipient)) {
        return null;
      }
      pending.delay = new Delay(lastTime, recipient.deliveryChannel().merge());
    }
    return pending;
  }

  /** Once a person is to have the assessment, the last live peak would only confuse them. */
  private boolean isSupersededByAssessment(OutboxEntry entry, Recipient recipient) {
    return recipient.deliveryChannel().kind().isReadByPeople()
        && !entry.notification.isOpen()
        && entries.ofSameEvent(entry).stream()
            .anyMatch(other -> other.notification.findings() != null);
  }

  /** It goes to those who have heard an alert of its event, and so always after that alert. */
  private @Nullable PendingMessage aboutAssessment(OutboxEntry entry, Recipient recipient) {
    Notification.AssessmentSummary findings = requireNonNull(entry.notification.findings());
    if (!recipient.late() && (findings.late() || findings.revised())) {
      return null;
    }
    Alert sent = null;
    for (OutboxEntry other : entries.ofSameEvent(entry)) {
      Alert alert = other.notification.alert();
      PendingMessage waiting = other.owed.get(recipient.name());
      if (alert != null && waiting != null && waiting.isNews && waiting.attempts == 0) {
        return null;
      }
      if (alert != null && other.lastSent.containsKey(recipient.name()) && recipient.wants(alert)) {
        sent = sent != null && sent.isExercise() ? sent : alert;
      }
    }
    return sent == null ? null : PendingMessage.news(entry, recipient, sent);
  }
}
