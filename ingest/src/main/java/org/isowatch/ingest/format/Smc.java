package org.isowatch.ingest.format;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.OrdinalTime;
import org.isowatch.core.waveform.Trace;

/**
 * The USGS's SMC: 11 lines of text, 48 integers, 50 reals, comments, then one series in centimetres
 * and seconds. The first line's digit says what the series is.
 */
record Smc(TextFile file, double[] integers) {
  private static final Pattern TITLE =
      Pattern.compile(
          "(?i)(0 UNKNOWN|1 UNCORRECTED ACC|2 CORRECTED ACC|3 VELOCITY|4 DISPLACEMENT|5 RESPONSE SPEC|6 FOURIER AMP)");
  private static final Pattern EVENT_DATE = Pattern.compile("^ *(\\d{4}) +(\\d\\d?) +(\\d\\d?) ");
  private static final int INTEGER_LINE = 11;
  private static final int REAL_LINE = 17;
  private static final int COMMENT_LINE = 27;
  private static final int COUNT_LINE = 13;
  private static final int NO_INTEGER = -32768;

  /** Reals that are not given hold 1.7e38. */
  private static final double NO_REAL_FROM = 1e37;

  static boolean recognises(TextFile file) {
    return TITLE.matcher(file.line(0)).lookingAt();
  }

  static List<Series> read(TextFile file, Consumer<String> notes) {
    int type = file.line(0).charAt(0) - '0';
    if (type < 1 || type > 4) {
      return List.of();
    }
    Smc smc = new Smc(file, header(new NumberLines(file, INTEGER_LINE, REAL_LINE), 10, 48));
    Unit unit = type == 4 ? Unit.CENTIMETRE : type == 3 ? Unit.CENTIMETRE_PER_SECOND : Unit.GAL;
    Processing processing =
        (type == 1 ? Processing.UNCORRECTED : Processing.CORRECTED).orIntegrated(unit);
    return List.of(Series.of(smc.trace(unit, notes), smc.start(notes), processing));
  }

  private static double[] header(NumberLines lines, int width, int count) {
    double[] values = lines.byColumn(width);
    lines.requireCount(lines.from(), "the length of this header", count, values.length);
    return values;
  }

  private Trace trace(Unit unit, Consumer<String> notes) {
    double rate = header(new NumberLines(file, REAL_LINE, COMMENT_LINE), 15, 50)[1];
    int first = file.indexOf(COMMENT_LINE, line -> !line.startsWith("|"));
    String channel = file.seedName(COMMENT_LINE, first).orElse(file.stem());
    NumberLines data = NumberLines.rest(file, first);
    int count = integer(17);
    // Integer 47 marks the form with more digits.
    double[] values = data.byColumn(integer(47) == 8 ? 14 : 10);
    boolean uneven = rate > NO_REAL_FROM;
    // Digitised films were published with one line of eight left-over values after the last point.
    if (uneven && count > 0 && values.length - 8 == count) {
      values = Arrays.copyOf(values, count);
      notes.accept(file.name() + ": the last line lies beyond the declared count and is left out.");
    }
    data.requireCount(COUNT_LINE, "the number of values", count, values.length);
    return uneven
        ? Sampling.resamplePairs(file.name(), channel, values, unit, notes)
        : new Trace(
            channel, 0, Sampling.rateOf(file, REAL_LINE, "1 / the rate", 1 / rate), values, unit);
  }

  /** Integers 2 to 7. Some writers put a month there, so the day must be near the earthquake's. */
  private Optional<Instant> start(Consumer<String> notes) {
    if (IntStream.rangeClosed(2, 5).anyMatch(number -> integer(number) == NO_INTEGER)) {
      return Optional.empty();
    }
    OrdinalTime time =
        new OrdinalTime(integer(2), integer(3), integer(4), integer(5), Math.max(0, integer(6)));
    if (!time.isValid() || !isNearEarthquake(LocalDate.ofYearDay(time.year(), time.day()))) {
      notes.accept(
          "An SMC header's start is not on the earthquake's date. Such files are read without dates, as starting together.");
      return Optional.empty();
    }
    return Optional.of(Nanos.toInstant(time.nanos()).plusMillis(Math.max(0, integer(7))));
  }

  private boolean isNearEarthquake(LocalDate day) {
    Optional<Matcher> date = file.find(EVENT_DATE, 3, 4);
    return date.isEmpty()
        || IntStream.of(-1, 0, 1).anyMatch(days -> isWritten(day.plusDays(days), date.get()));
  }

  private static boolean isWritten(LocalDate day, Matcher date) {
    return day.getYear() == Integer.parseInt(date.group(1))
        && day.getMonthValue() == Integer.parseInt(date.group(2))
        && day.getDayOfMonth() == Integer.parseInt(date.group(3));
  }

  /** Numbered from 1, as the format numbers them. */
  private int integer(int number) {
    return (int) integers[number - 1];
  }
}
