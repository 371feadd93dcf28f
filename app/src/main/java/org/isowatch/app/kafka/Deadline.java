package org.isowatch.app.kafka;

import java.time.Duration;

/** A moment on the monotonic clock, which can be put off. Safe for several threads to read. */
public final class Deadline {
  private volatile long due = System.nanoTime();

  public boolean isPast() {
    return System.nanoTime() - due >= 0;
  }

  /** Moves it to so long from now. */
  public Deadline extend(Duration fromNow) {
    due = System.nanoTime() + fromNow.toNanos();
    return this;
  }

  /** True at most once in each period. */
  public boolean renewIfPast(Duration period) {
    boolean past = isPast();
    if (past) {
      extend(period);
    }
    return past;
  }
}
