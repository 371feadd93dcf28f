package org.isowatch.ingest.seedlink;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.isowatch.ingest.source.StationCode;

/** What differs between the versions in a handshake, and in how packets are numbered. */
enum Protocol {
  V3(0xFF_FFFFL, "uuuu,MM,dd,HH,mm,ss"),
  V4(-1L, "uuuu-MM-dd'T'HH:mm:ss'Z'");

  /** How far past another a number may be and still count as later, not as from before a wrap. */
  private static final long NEAR = 1 << 20;

  private final long mask;
  private final String timePattern;

  Protocol(long mask, String timePattern) {
    this.mask = mask;
    this.timePattern = timePattern;
  }

  String station(StationCode code) {
    return this == V3
        ? "STATION " + code.station() + " " + code.network()
        : "STATION " + code.network() + "_" + code.station();
  }

  /** Selects a channel code of three characters, at any location. */
  String select(String code) {
    return this == V3
        ? "SELECT " + code
        : "SELECT *_" + code.charAt(0) + "_" + code.charAt(1) + "_" + code.charAt(2);
  }

  /** Asks for the packets after one. */
  String dataAfter(long sequence) {
    long next = (sequence + 1) & mask;
    return "DATA " + (this == V3 ? String.format("%06X", next) : Long.toUnsignedString(next));
  }

  String time(Instant time) {
    return DateTimeFormatter.ofPattern(timePattern, Locale.ROOT)
        .format(time.atOffset(ZoneOffset.UTC));
  }

  /** Whether a number is at a mark or soon after it. */
  boolean hasReached(long sequence, long mark) {
    return Long.compareUnsigned((sequence - mark) & mask, NEAR) < 0;
  }

  boolean isNext(long sequence, long previous) {
    return ((sequence - previous) & mask) == 1;
  }
}
