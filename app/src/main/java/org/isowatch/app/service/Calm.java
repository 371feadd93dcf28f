package org.isowatch.app.service;

import java.time.Duration;
import org.isowatch.core.reading.Reading;

/** Whether no building has lately shaken enough for the live path to need the whole machine. */
final class Calm {
  private static final Duration LASTS = Duration.ofMinutes(5);

  /** A passing lorry stays far under this share of any limit. */
  private static final double NOTABLE = 0.2;

  private volatile long until = System.nanoTime();

  void hear(Reading reading) {
    if (reading.checks().stream().anyMatch(check -> check.ratio() > NOTABLE)) {
      until = System.nanoTime() + LASTS.toNanos();
    }
  }

  boolean holds() {
    return System.nanoTime() - until >= 0;
  }
}
