package org.isowatch.core.input;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Optional;

/** Dates and times as files write them: ISO 8601, or {@code dd.MM.yyyy HH:mm:ss,SSS}. */
public final class Timestamps {
  private static final DateTimeFormatter FORMS =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[uuuu-MM-dd][dd.MM.uuuu]['T'H:mm[:ss")
          .appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true)
          .appendPattern("][XXX][X]]")
          .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
          .toFormatter(Locale.ROOT)
          .withResolverStyle(ResolverStyle.STRICT);

  private Timestamps() {}

  /** Reads a time; one that states no offset is taken in the given zone. */
  public static Optional<Instant> parse(String text, ZoneId zone) {
    try {
      TemporalAccessor parsed = FORMS.parse(text.strip().replace(' ', 'T').replace(',', '.'));
      ZoneId stated =
          parsed.isSupported(ChronoField.OFFSET_SECONDS) ? ZoneOffset.from(parsed) : zone;
      return Optional.of(LocalDateTime.from(parsed).atZone(stated).toInstant());
    } catch (DateTimeException notATime) {
      return Optional.empty();
    }
  }
}
