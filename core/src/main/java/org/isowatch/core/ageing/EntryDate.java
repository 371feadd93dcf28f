package org.isowatch.core.ageing;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Optional;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Timestamps;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The date of a test or a replacement, as somebody typed it. */
@ApiStatus.Internal
public final class EntryDate {

  private EntryDate() {}

  /**
   * Reads the date of an entry in the history.
   *
   * @param key the option or field, for the message
   * @throws InputException unless it is a day from 1970 to today in the zone
   */
  public static LocalDate parse(String key, @Nullable String text, ZoneId zone, Instant now) {
    return Optional.ofNullable(text)
        .flatMap(typed -> Timestamps.parse(typed, zone))
        .map(time -> LocalDate.ofInstant(time, zone))
        .filter(
            day -> !day.isBefore(LocalDate.EPOCH) && !day.isAfter(LocalDate.ofInstant(now, zone)))
        .orElseThrow(
            () ->
                new InputException(
                    key + " must be a day from 1970 to today, written like 2024-03-01."));
  }
}
