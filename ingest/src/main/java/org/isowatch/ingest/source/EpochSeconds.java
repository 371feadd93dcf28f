package org.isowatch.ingest.source;

import org.isowatch.core.input.InputException;

/** Times that small devices send as seconds since 1970. */
final class EpochSeconds {
  /** The start of 2100. A larger number is nearly always milliseconds. */
  private static final double LATEST = 4_102_444_800.0;

  private EpochSeconds() {}

  /** To the microsecond, which is all that a double holds of a present date. */
  static long toNanos(double seconds) {
    if (!(seconds >= 0 && seconds < LATEST)) {
      throw new InputException("its time is not in seconds from 1970, or lies after 2099");
    }
    return Math.round(seconds * 1e6) * 1000;
  }
}
