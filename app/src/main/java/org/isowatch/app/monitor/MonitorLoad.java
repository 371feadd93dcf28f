package org.isowatch.app.monitor;

import java.time.Duration;
import org.isowatch.app.kafka.Deadline;

/** Whether one monitor thread has so much to do that it should spend less on each building. */
final class MonitorLoad {
  private static final int CROWD = 25;
  private static final long LATE_MILLIS = 100;
  private static final Duration LATENESS_LASTS = Duration.ofSeconds(3);

  private final Deadline caughtUp = new Deadline();

  /** How many buildings are in an event. */
  int shaking;

  boolean isCrowded() {
    return shaking > CROWD;
  }

  /** Takes how long a frame has waited for the monitor. */
  void noteWait(long millis) {
    if (millis > LATE_MILLIS && isCrowded()) {
      caughtUp.extend(LATENESS_LASTS);
    }
  }

  boolean isBehind() {
    return !caughtUp.isPast();
  }
}
