package org.isowatch.ingest.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;

/** COSMOS 1.20, volumes 0 to 2: any number of series, each with its own header. */
record Cosmos(TextFile file, CosmosHeader header) {
  private static final Pattern DATA_LINE =
      Pattern.compile(
          "(?i)^ *(\\d{1,9}) (.{1,40}?)pts.{0,3}?(?: approx\\.? *([\\d.]+) *sec)?.{0,12}units ?=.{0,20}?\\( ?(\\d\\d?)\\)");
  private static final Pattern END = Pattern.compile("(?i) *+(End-of-data|/&)");
  private static final Pattern SPECTRA = Pattern.compile("(?i)^.{0,25}spectr");

  /** The format's codes of units, from 0; none for those that isowatch has no use for. */
  private static final List<String> UNITS =
      List.of("", "", "g", "g", "cm/s2", "cm/s", "cm", "cm/s2", "cm/s", "cm", "gal", "mg", "mg");

  private static final int SECONDS_AND_G = 3;
  private static final int COUNTS = 50;
  private static final int ACCELERATION = 1;
  private static final int RELATIVE_DISPLACEMENT = 4;

  static boolean recognises(TextFile file) {
    return CosmosHeader.TITLE.matcher(file.line(0)).find();
  }

  static List<Series> read(TextFile file, Consumer<String> notes) {
    List<Series> all = new ArrayList<>();
    CosmosHeader header = null;
    int first = 0;
    while (first < file.lines().size() && !SPECTRA.matcher(file.line(first)).find()) {
      // A velocity and a displacement may follow their acceleration under its header.
      header =
          header != null && startsData(file.line(first))
              ? header.withDataAt(first)
              : CosmosHeader.read(file, first);
      int end =
          file.indexOf(
              header.dataLine() + 1, line -> END.matcher(line).lookingAt() || startsData(line));
      if (end == file.lines().size()) {
        throw file.cutShort();
      }
      all.add(new Cosmos(file, header).series(end, notes));
      first = startsData(file.line(end)) ? end : file.nextFilled(end + 1);
    }
    return all;
  }

  private static boolean startsData(String line) {
    return DATA_LINE.matcher(line).lookingAt();
  }

  private Series series(int end, Consumer<String> notes) {
    int line = header.dataLine();
    Matcher stated =
        file.expect(line, DATA_LINE, "7000 acceleration pts, approx 70 secs, units=cm/sec2(04)");
    int count = Integer.parseInt(stated.group(1));
    int code = Integer.parseInt(stated.group(4));
    NumberLines data = new NumberLines(file, line + 1, end);
    double[] values = data.byColumn(CosmosHeader.width(file, line));
    if (code == SECONDS_AND_G) {
      data.requireCount(line, "twice the number of points", 2.0 * count, values.length);
      Trace trace = Sampling.resamplePairs(file.name(), header.channel(), values, Unit.G, notes);
      return Series.of(trace, header.start(), Processing.UNCORRECTED);
    }
    data.requireCount(line, "the number of points", count, values.length);
    double seconds =
        Decimals.parse(Objects.requireNonNullElse(stated.group(3), "")).orElse(Double.NaN);
    Trace trace = new Trace(header.channel(), 0, rate(count, seconds), values, null);
    return code == COUNTS ? counts(trace) : physical(trace, stated.group(2).strip(), code);
  }

  /**
   * Real 62 is the step in ms. Real 34 is the recorder's in s, which processing may have changed.
   */
  private double rate(int count, double seconds) {
    boolean recorders = Double.isNaN(header.real(62)) && !Double.isNaN(seconds);
    double step = recorders ? header.real(34) : header.real(62) / 1000;
    double rate = Sampling.rateOf(file, header.first(), "real header value 62", step);
    if (Math.abs(count * step - seconds) > 1 + 0.1 * seconds) {
      throw file.mistake(
          header.dataLine(),
          "the points last %s s at the header's time step, not the time given here"
              .formatted(Decimals.format(count * step, 5)));
    }
    return rate;
  }

  /** Reals 22, 42 and 47: microvolts per count, volts per g, and the gain between the two. */
  private Series counts(Trace trace) {
    double gPerCount = 1e-6 * header.real(22) / (header.real(42) * header.real(47));
    boolean known =
        header.integer(2) == ACCELERATION && Double.isFinite(gPerCount) && gPerCount != 0;
    return Series.of(
        known ? trace.scaled(gPerCount, Unit.G) : trace, header.start(), Processing.COUNTS);
  }

  private Series physical(Trace trace, String quantity, int code) {
    String symbol =
        code < UNITS.size() && !UNITS.get(code).isEmpty() ? UNITS.get(code) : "code " + code;
    Unit unit = MotionUnit.of(quantity, symbol, file, header.dataLine());
    double factor =
        switch (code) {
          case 7, 8, 9 -> 2.54; // Inches.
          case 12 -> 1e-3; // Millionths of g.
          default -> 1;
        };
    Processing level = header.integer(1) < 2 ? Processing.UNCORRECTED : Processing.CORRECTED;
    boolean measured = header.integer(2) == RELATIVE_DISPLACEMENT;
    return Series.of(
        trace.scaled(factor, unit), header.start(), measured ? level : level.orIntegrated(unit));
  }
}
