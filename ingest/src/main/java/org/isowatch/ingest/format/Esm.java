package org.isowatch.ingest.format;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;

/** The DYNA 1.2 ASCII of ESM, ITACA and AFAD: lines of "KEY: value", then one value a line. */
final class Esm {
  private static final String START = "DATE_TIME_FIRST_SAMPLE_YYYYMMDD_HHMMSS";
  private static final String STEP = "SAMPLING_INTERVAL_S";

  /** ESM writes no separators, and AFAD does. */
  private static final Pattern TIME =
      Pattern.compile(
          "(?<year>\\d{4})[-/.]?(?<month>\\d\\d)[-/.]?(?<day>\\d\\d)[_ T]"
              + "(?<hour>\\d\\d):?(?<minute>\\d\\d):?(?<second>\\d\\d(?:\\.\\d*)?)Z?");

  private static final Pattern UNPROCESSED =
      Pattern.compile("(?i)none|unprocessed|not processed|raw|uncorrected");

  private Esm() {}

  static boolean recognises(TextFile file) {
    return file.line(0).startsWith("EVENT_NAME:");
  }

  static List<Series> read(TextFile file) {
    KeyedHeader header =
        new KeyedHeader(file, file.indexOf(0, line -> Decimals.parse(line).isPresent()));
    String type = header.text("DATA_TYPE");
    if (type.toUpperCase(Locale.ROOT).contains("SPECTR")) {
      return List.of();
    }
    Unit unit = MotionUnit.of(type, header.text("UNITS"), file, header.lineOf("UNITS"));
    double rate = Sampling.rateOf(file, header.lineOf(STEP), STEP, header.number(STEP));
    NumberLines data = NumberLines.rest(file, header.length());
    double[] samples = data.byBlanks();
    data.requireCount(header.lineOf("NDATA"), "NDATA", header.number("NDATA"), samples.length);
    boolean raw = UNPROCESSED.matcher(type + " " + header.optional("PROCESSING")).find();
    Processing processing =
        (raw ? Processing.UNCORRECTED : Processing.CORRECTED).orIntegrated(unit);
    return List.of(
        Series.of(new Trace(channel(header), 0, rate, samples, unit), start(header), processing));
  }

  /** AFAD puts the name of a place where the location code belongs. */
  private static String channel(KeyedHeader header) {
    String location = header.optional("LOCATION");
    String station = header.text("NETWORK") + "." + header.text("STATION_CODE");
    String code = location.matches("\\w{1,2}") ? location : "";
    return station + "." + code + "." + header.text("STREAM");
  }

  private static Optional<Instant> start(KeyedHeader header) {
    if (header.optional(START).isEmpty()) {
      return Optional.empty();
    }
    CalendarTime time = CalendarTime.of(header.parts(START, TIME, "20190728_160919.870"));
    return Optional.of(time.at(ZoneOffset.UTC, header.file(), header.lineOf(START)));
  }
}
