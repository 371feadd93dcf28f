package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import org.isowatch.core.reading.Alert;

/** How long news keeps. This is what spares people a flood after a long stop. */
final class Shelf {
  private static final Duration ANY_NEWS = Duration.ofHours(1);
  private static final Duration REPAIR = Duration.ofDays(1);
  private static final Duration WARNING = Duration.ofDays(3);
  private static final Duration ALARM = Duration.ofDays(30);

  /** After this, shaking that is over is late news to lifts and valves. */
  private static final Duration MACHINERY = Duration.ofMinutes(10);

  private Shelf() {}

  /** Whether it is still worth telling to somebody who has not heard it. */
  static boolean matters(Notice notice, boolean acknowledged, Instant now) {
    return isYounger(notice, acknowledged ? ANY_NEWS : life(notice), now)
        || (!acknowledged && isRealAndOpen(notice));
  }

  static boolean isLateFor(Recipient recipient, Notice notice, Instant now) {
    return !recipient.leadsToPeople()
        && !recipient.late()
        && !notice.isAboutUpkeep()
        && !isYounger(notice, notice.isOpen() ? ANY_NEWS : MACHINERY, now);
  }

  /** The margin keeps a clock that is set back from making forgotten news new again. */
  static boolean mayBeForgotten(Notice notice, Instant now) {
    return !isRealAndOpen(notice) && !isYounger(notice, life(notice).plusDays(1), now);
  }

  private static boolean isRealAndOpen(Notice notice) {
    Alert alert = notice.alert();
    return alert != null && alert.isOpen() && !alert.isExercise();
  }

  private static Duration life(Notice notice) {
    Alert alert = notice.alert();
    if (notice.findings() != null) {
      return ALARM;
    }
    if (alert == null || alert.isExercise()) {
      return ANY_NEWS;
    }
    if (notice.isAboutUpkeep()) {
      return REPAIR;
    }
    return switch (alert.level()) {
      case ALARM -> ALARM;
      case WARNING -> WARNING;
      case WATCH, NONE -> ANY_NEWS;
    };
  }

  private static boolean isYounger(Notice notice, Duration age, Instant now) {
    return now.isBefore(notice.time().plus(age));
  }
}
