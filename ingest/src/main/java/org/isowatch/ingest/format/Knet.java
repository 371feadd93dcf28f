package org.isowatch.ingest.format;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;

/** NIED's K-NET and KiK-net ASCII: 17 lines of header, then counts, eight to a line. */
final class Knet {
  private static final int HEADER_LINES = 17;
  private static final int FIELD_WIDTH = 9;
  private static final ZoneOffset JAPAN = ZoneOffset.ofHours(9);

  /** The record starts this many seconds before its "Record Time". */
  private static final int TRIGGER_DELAY = 15;

  private static final Pattern TIME =
      Pattern.compile(
          "(?<year>\\d{4})/(?<month>\\d\\d)/(?<day>\\d\\d) +(?<hour>\\d\\d?):(?<minute>\\d\\d):(?<second>[\\d.]+)");
  private static final Pattern RATE = Pattern.compile("(?i)(\\d{1,5}) ?Hz");
  private static final Pattern SCALE =
      Pattern.compile("(\\d+(?:\\.\\d+)?) ?\\((\\S+)\\) ?/ ?([1-9]\\d*(?:\\.\\d+)?)");

  /**
   * KiK-net's directions 1 to 6, named as its files are: 1 is in the borehole, 2 at the surface.
   */
  private static final List<String> KIK_NET = List.of("NS1", "EW1", "UD1", "NS2", "EW2", "UD2");

  private Knet() {}

  static boolean recognises(TextFile file) {
    return file.line(0).startsWith("Origin Time")
        && file.lines().size() > 1
        && file.line(1).startsWith("Lat.");
  }

  static List<Series> read(TextFile file) {
    KeyedHeader header = new KeyedHeader(file, HEADER_LINES);
    double rate = Integer.parseInt(header.parts("Sampling Freq(Hz)", RATE, "100Hz").group(1));
    Matcher scale = header.parts("Scale Factor", SCALE, "3920(gal)/6182761");
    Unit unit = MotionUnit.of("acceleration", scale.group(2), file, header.lineOf("Scale Factor"));
    Instant start =
        CalendarTime.of(header.parts("Record Time", TIME, "2018/01/24 19:51:43"))
            .at(JAPAN, file, header.lineOf("Record Time"))
            .minusSeconds(TRIGGER_DELAY);
    NumberLines data = NumberLines.rest(file, HEADER_LINES);
    double[] counts = data.byBlanks();
    double declared = Math.rint(header.number("Duration Time(s)") * rate);
    data.requireCount(
        header.lineOf("Duration Time(s)"), "the duration times the rate", declared, counts.length);
    requireWholeLastNumber(file);
    Trace trace =
        new Trace(header.text("Station Code") + "." + direction(header), 0, rate, counts, null)
            .scaled(Double.parseDouble(scale.group(1)) / Double.parseDouble(scale.group(3)), unit);
    return List.of(Series.of(trace, Optional.of(start), Processing.UNCORRECTED));
  }

  private static String direction(KeyedHeader header) {
    String direction = header.text("Dir.");
    return direction.matches("[1-6]")
        ? KIK_NET.get(Integer.parseInt(direction) - 1)
        : direction.replace("-", "");
  }

  /** Each count is followed by a blank. */
  private static void requireWholeLastNumber(TextFile file) {
    String last = file.line(file.lines().size() - 1).stripTrailing();
    if (!file.endsInLineBreak() && (last.length() + 1) % FIELD_WIDTH != 0) {
      throw file.cutShort();
    }
  }
}
