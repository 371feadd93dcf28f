package org.isowatch.ingest.format;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;

/** The older ASCII of Türkiye's national network: a header, then a column for each direction. */
final class AfadColumns {
  private static final String START = "RECORD TIME";
  private static final String STEP = "SAMPLING INTERVAL (sec)";
  private static final String COUNT = "NUMBER OF DATA";
  private static final Pattern HEADINGS = Pattern.compile("\\s*N-S\\s+E-W\\s+U-D\\s*");
  private static final List<String> DIRECTIONS = List.of("NS", "EW", "UD");
  private static final Pattern UNIT = Pattern.compile("PGA VALUES ?\\((\\S+)\\)");
  private static final Pattern TIME =
      Pattern.compile(
          "(?<day>\\d\\d?)[/.](?<month>\\d\\d?)[/.](?<year>\\d{4}) +"
              + "(?<hour>\\d\\d?):(?<minute>\\d\\d):(?<second>[\\d.]+) *\\((?:GMT|UTC)\\)");

  private AfadColumns() {}

  static boolean recognises(TextFile file) {
    return file.line(0).strip().startsWith("STRONG GROUND MOTION RECORDS OF T");
  }

  static List<Series> read(TextFile file) {
    int headings = file.indexOf(0, line -> HEADINGS.matcher(line).matches());
    if (headings == file.lines().size()) {
      throw file.mistake(0, "no line heads the columns N-S, E-W and U-D");
    }
    KeyedHeader header = new KeyedHeader(file, headings);
    String symbol =
        file.find(UNIT, 0, headings)
            .orElseThrow(() -> file.mistake(0, "the header states no unit with its PGA values"))
            .group(1);
    Unit unit = MotionUnit.of("acceleration", symbol, file, 0);
    double rate = Sampling.rateOf(file, header.lineOf(STEP), STEP, header.number(STEP));
    Instant start =
        CalendarTime.of(header.parts(START, TIME, "20/07/2017 22:30:58.000 (GMT)"))
            .at(ZoneOffset.UTC, file, header.lineOf(START));
    NumberLines data = NumberLines.rest(file, headings + 1);
    double[] rows = data.byBlanks();
    data.requireCount(
        header.lineOf(COUNT), "three times " + COUNT, 3 * header.number(COUNT), rows.length);
    List<Series> columns = new ArrayList<>();
    for (String direction : DIRECTIONS) {
      int column = columns.size();
      double[] samples =
          IntStream.range(0, rows.length / 3).mapToDouble(row -> rows[3 * row + column]).toArray();
      Trace trace = new Trace(header.text("STATION ID") + "." + direction, 0, rate, samples, unit);
      columns.add(Series.of(trace, Optional.of(start), Processing.UNCORRECTED));
    }
    return columns;
  }
}
