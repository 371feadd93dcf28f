package org.isowatch.ingest.format;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.OrdinalTime;

/** A date and a time of day as a text header gives them. The second may have a fraction. */
record CalendarTime(int year, int month, int day, int hour, int minute, double second) {

  /** Of the groups of a match that are named as the components are. */
  static CalendarTime of(Matcher match) {
    return new CalendarTime(
        Integer.parseInt(match.group("year")),
        Integer.parseInt(match.group("month")),
        Integer.parseInt(match.group("day")),
        Integer.parseInt(match.group("hour")),
        Integer.parseInt(match.group("minute")),
        Decimals.parse(match.group("second")).orElse(Double.NaN));
  }

  CalendarTime inYear(int other) {
    return new CalendarTime(other, month, day, hour, minute, second);
  }

  /** The moment, or an error at the line that states it if there is none such. */
  Instant at(ZoneOffset offset, TextFile file, int line) {
    String impossible = "the start of the record is no possible date and time";
    try {
      int dayOfYear = LocalDate.of(year, month, day).getDayOfYear();
      OrdinalTime whole = new OrdinalTime(year, dayOfYear, hour, minute, 0);
      if (!whole.isValid() || !(second >= 0 && second < 61)) {
        throw file.mistake(line, impossible);
      }
      return Nanos.toInstant(whole.nanos() + Nanos.ofSeconds(second))
          .minusSeconds(offset.getTotalSeconds());
    } catch (DateTimeException noSuchDay) {
      throw file.mistake(line, impossible);
    }
  }
}
