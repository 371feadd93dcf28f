package org.isowatch.core.waveform;

import java.time.Instant;
import java.time.temporal.ChronoUnit;

/** Sample times are nanoseconds since 1970 in UTC: exact, and cheap in a loop over samples. */
public final class Nanos {
  public static final long PER_SECOND = 1_000_000_000L;

  private Nanos() {}

  public static long of(Instant time) {
    return ChronoUnit.NANOS.between(Instant.EPOCH, time);
  }

  public static long ofSeconds(double seconds) {
    return Math.round(seconds * PER_SECOND);
  }

  public static Instant toInstant(long nanos) {
    return Instant.EPOCH.plusNanos(nanos);
  }

  public static double toSeconds(long nanos) {
    return (double) nanos / PER_SECOND;
  }
}
