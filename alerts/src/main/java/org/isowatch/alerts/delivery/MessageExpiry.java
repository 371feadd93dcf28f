package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import org.isowatch.core.reading.Alert;

/** How long a notification is worth sending. This spares people a flood after a long stop. */
final class MessageExpiry {
  private static final Duration ANY_NEWS = Duration.ofHours(1);
  private static final Duration REPAIR = Duration.ofDays(1);
  private static final Duration WARNING = Duration.ofDays(3);
  private static final Duration ALARM = Duration.ofDays(30);

  /** After this, shaking that is over is late news to lifts and valves. */
  private static final Duration MACHINERY = Duration.ofMinutes(10);

  private MessageExpiry() {}

  /** Whether it is still worth telling to somebody who has not heard it. */
  static boolean isWorthSending(Notification notification, boolean acknowledged, Instant now) {
    return isYounger(notification, acknowledged ? ANY_NEWS : lifetime(notification), now)
        || (!acknowledged && isRealAndOpen(notification));
  }

  static boolean isLateFor(Recipient recipient, Notification notification, Instant now) {
    return !recipient.reachesPeople()
        && !recipient.late()
        && !notification.isSensorOrAgeing()
        && !isYounger(notification, notification.isOpen() ? ANY_NEWS : MACHINERY, now);
  }

  /** The margin keeps a clock that is set back from making forgotten news new again. */
  static boolean mayBeForgotten(Notification notification, Instant now) {
    return !isRealAndOpen(notification)
        && !isYounger(notification, lifetime(notification).plusDays(1), now);
  }

  private static boolean isRealAndOpen(Notification notification) {
    Alert alert = notification.alert();
    return alert != null && alert.isOpen() && !alert.isExercise();
  }

  private static Duration lifetime(Notification notification) {
    Alert alert = notification.alert();
    if (notification.findings() != null) {
      return ALARM;
    }
    if (alert == null || alert.isExercise()) {
      return ANY_NEWS;
    }
    if (notification.isSensorOrAgeing()) {
      return REPAIR;
    }
    return switch (alert.level()) {
      case ALARM -> ALARM;
      case WARNING -> WARNING;
      case WATCH, NONE -> ANY_NEWS;
    };
  }

  private static boolean isYounger(Notification notification, Duration age, Instant now) {
    return now.isBefore(notification.time().plus(age));
  }
}
