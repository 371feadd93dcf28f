package org.isowatch.ingest.format;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.isowatch.core.input.Decimals;

/**
 * What precedes each series of a COSMOS 1.20 file: text, integers, reals and comments, each of a
 * stated length. Integers and reals are numbered from 1, as the format numbers them.
 *
 * @param first the index of its first line
 * @param dataLine the index of the line that describes the data
 */
record CosmosHeader(TextFile file, int first, int dataLine, double[] integers, double[] reals) {
  static final Pattern TITLE =
      Pattern.compile("(?i)\\(Format v0?1\\.\\d+ with +(\\d{1,3}) text lines\\)");

  private static final Pattern NUMBERS =
      Pattern.compile("(?i)^ *(\\d{1,4}) +\\w+.header values follow on +(\\d{1,4}) lines");
  private static final Pattern COMMENTS = Pattern.compile("(?i)^ *(\\d{1,4}) +Comment line");
  private static final Pattern STATION = Pattern.compile("(?i)Code: ?\\w*- ?(\\w+)");
  private static final Pattern SECOND =
      Pattern.compile("(?i)start time:.{0,30}\\d: ?\\d\\d?: *([\\d.]+)");
  private static final Pattern NO_VALUE = Pattern.compile("(?i)unknown/unspecified: *(-?\\d{1,9})");

  static CosmosHeader read(TextFile file, int first) {
    String title = "Corrected acceleration (Format v01.20 with 13 text lines)";
    int integerLine = first + Integer.parseInt(file.expect(first, TITLE, title).group(1));
    double unknown =
        file.find(NO_VALUE, first, integerLine)
            .map(match -> Integer.parseInt(match.group(1)))
            .orElse(-999);
    NumberLines integers = linesAfter(file, integerLine);
    NumberLines reals = linesAfter(file, integers.to());
    int comments =
        Integer.parseInt(file.expect(reals.to(), COMMENTS, "2 Comment line(s) follow").group(1));
    return new CosmosHeader(
        file, first, reals.to() + 1 + comments, values(integers, unknown), values(reals, unknown));
  }

  private static Matcher announcement(TextFile file, int line) {
    return file.expect(
        line, NUMBERS, "100 Real-header values follow on 17 lines, Format= (6F13.6)");
  }

  private static NumberLines linesAfter(TextFile file, int line) {
    return new NumberLines(
        file, line + 1, line + 1 + Integer.parseInt(announcement(file, line).group(2)));
  }

  private static double[] values(NumberLines lines, double unknown) {
    int line = lines.from() - 1;
    double[] values = lines.byColumn(width(lines.file(), line));
    int declared = Integer.parseInt(announcement(lines.file(), line).group(1));
    lines.requireCount(line, "the header's length", declared, values.length);
    return DoubleStream.of(values).map(value -> value == unknown ? Double.NaN : value).toArray();
  }

  static int width(TextFile file, int line) {
    return NumberLines.statedWidth(file.line(line))
        .orElseThrow(
            () -> file.mistake(line, "expected a Fortran format, as in 'Format=(8F10.5)'"));
  }

  CosmosHeader withDataAt(int line) {
    return new CosmosHeader(file, first, line, integers, reals);
  }

  /** NaN if it is unknown. */
  double integer(int number) {
    return number <= integers.length ? integers[number - 1] : Double.NaN;
  }

  /** NaN if it is unknown. */
  double real(int number) {
    return number <= reals.length ? reals[number - 1] : Double.NaN;
  }

  /** The SEED name in the comments; else the station's code and its number for the channel. */
  String channel() {
    String station =
        file.find(STATION, first, dataLine).map(match -> match.group(1)).orElse(file.stem());
    return file.seedName(first, dataLine)
        .orElse(station + ".CH" + (Double.isNaN(integer(50)) ? "" : (int) integer(50)));
  }

  /** Integers 40 to 45 and real 30, in UTC. Some writers give the second only in the text. */
  Optional<Instant> start() {
    double written =
        file.find(SECOND, first, dataLine)
            .map(match -> Decimals.parse(match.group(1)).orElse(Double.NaN))
            .orElse(Double.NaN);
    double second = Double.isNaN(real(30)) ? written : real(30);
    if (Double.isNaN(
        integer(40) + integer(42) + integer(43) + integer(44) + integer(45) + second)) {
      return Optional.empty();
    }
    CalendarTime time =
        new CalendarTime(
            (int) integer(40),
            (int) integer(42),
            (int) integer(43),
            (int) integer(44),
            (int) integer(45),
            second);
    return Optional.of(time.at(ZoneOffset.UTC, file, first));
  }
}
