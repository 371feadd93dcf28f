package org.isowatch.core.waveform;

import java.time.LocalDate;
import java.time.Year;
import java.util.Locale;
import org.isowatch.core.input.InputException;

/** A time as miniSEED and SAC headers give it: UTC, with the day counted through the year. */
public record OrdinalTime(int year, int day, int hour, int minute, int second) {

  /** Nanoseconds since 1970 span these years in a long, with room to subtract two times. */
  private static final int FIRST_YEAR = 1900;

  private static final int LAST_YEAR = 2150;
  private static final int LEAP_SECOND = 60;

  public boolean isValid() {
    boolean date =
        year >= FIRST_YEAR && year <= LAST_YEAR && day >= 1 && day <= Year.of(year).length();
    boolean time = hour >= 0 && hour < 24 && minute >= 0 && minute < 60;
    return date && time && second >= 0 && second <= LEAP_SECOND;
  }

  /**
   * See {@link Nanos}. A leap second is read as the first second of the next minute.
   *
   * @throws InputException with the cause alone, if there is no such time
   */
  public long nanos() {
    if (!isValid()) {
      String time = String.format(Locale.ROOT, "%02d:%02d:%02d", hour, minute, second);
      throw new InputException("it is dated in the year " + year + ", day " + day + ", at " + time);
    }
    long days = LocalDate.of(year, 1, 1).toEpochDay() + day - 1;
    return (((days * 24 + hour) * 60 + minute) * 60 + second) * Nanos.PER_SECOND;
  }
}
