package org.isowatch.ingest.format;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** When a CSMIP record starts, as in "Start time: 2/13/12, 21:06:45.0 UTC". */
final class CsmipStart {
  private static final Pattern START =
      Pattern.compile(
          "(?i)(?:START|TRIGGER) TIME: *(?<month>\\d\\d?)[-/] ?(?<day>\\d\\d?)[-/] ?(?<year>\\d{1,4}),? +"
              + "(?<hour>\\d\\d?): ?(?<minute>\\d\\d?): *(?<second>[\\d.]+) +(?<zone>UTC|GMT|PST|PDT)");

  /** The first accelerogram was recorded in 1933. */
  private static final int FIRST_YEAR = 1933;

  private CsmipStart() {}

  /** Empty if the lines state none: many film recorders had no clock. */
  static Optional<Instant> find(TextFile file, int from, int to) {
    for (int line = from; line < to; line++) {
      Matcher start = START.matcher(file.line(line));
      if (start.find()) {
        CalendarTime time = CalendarTime.of(start);
        int year =
            time.year() < 100
                ? FIRST_YEAR + Math.floorMod(time.year() - FIRST_YEAR, 100)
                : time.year();
        return Optional.of(time.inYear(year).at(offsetOf(start.group("zone")), file, line));
      }
    }
    return Optional.empty();
  }

  private static ZoneOffset offsetOf(String zone) {
    return switch (zone.toUpperCase(Locale.ROOT)) {
      case "PST" -> ZoneOffset.ofHours(-8);
      case "PDT" -> ZoneOffset.ofHours(-7);
      default -> ZoneOffset.UTC;
    };
  }
}
