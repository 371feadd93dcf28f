package org.isowatch.ingest.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;

/**
 * California's CSMIP volumes 1 (uncorrected, also called RAW) and 2 (corrected). Each channel has a
 * header of text, integers and reals, then its data, and ends in a line that starts with "/&".
 */
record Csmip(TextFile file, int first, int end) {
  private static final Pattern TITLE =
      Pattern.compile("(?i)\\s*(?:(UN)?CORRECTED ACCELEROGRAM|(RESPONSE AND FOURIER))");
  private static final Pattern STATION = Pattern.compile("(?i)^STATION (?:NO|ID)\\.? {0,5}(\\w+) ");
  private static final Pattern CHANNEL = Pattern.compile("(?i)^CHAN +(\\d+):");
  private static final Pattern STATION_CHANNEL = Pattern.compile("(?i)STA CHN: *(\\d+)");
  private static final Pattern STEP_LINE =
      Pattern.compile(
          "(?i)^ *(\\d{1,9}) POINTS OF ACCEL DATA EQUALLY SPACED AT +([\\d.]+) +SEC[.,] +(?:IN|\\(UNITS:) +([\\w/]+)");
  private static final Pattern RATE_LINE =
      Pattern.compile(
          "(?i)^ *(\\d{1,9}) ACCELEROGRAM POINTS AT +([\\d.]+) +PTS/SEC IN UNITS OF +([\\w/]+)");
  private static final Pattern PAIR_COUNT = Pattern.compile("(?i)NO\\. OF POINTS = *(\\d{1,9})");
  private static final Pattern PAIR_UNIT =
      Pattern.compile("(?i)UNITS OF .{0,20} ARE SEC AND +([\\w/]+)");
  private static final Pattern NEXT_QUANTITY = Pattern.compile("(?i) *\\d+ POINTS OF ");

  /** The lines of text, and of the whole header, in volumes 1 and 2. */
  private static final int TEXT_LINES = 13;

  private static final int VOLUME_1_HEADER = 27;
  private static final int VOLUME_2_HEADER = 45;
  private static final int VALUES_PER_LINE = 8;
  private static final int PAIR_FIELDS_PER_LINE = 10;

  static boolean recognises(TextFile file) {
    return TITLE.matcher(file.line(0)).lookingAt();
  }

  static List<Series> read(TextFile file, Consumer<String> notes) {
    List<Series> channels = new ArrayList<>();
    int first = 0;
    while (first < file.lines().size()) {
      Matcher title = file.expect(first, TITLE, "Corrected accelerogram");
      if (title.group(2) != null) {
        break;
      }
      int end = file.indexOf(first, line -> line.startsWith("/&"));
      if (end == file.lines().size()) {
        throw file.cutShort();
      }
      channels.add(new Csmip(file, first, end).series(title.group(1) == null, notes));
      first = file.nextFilled(end + 1);
    }
    if (channels.stream().anyMatch(series -> series.processing() == Processing.CORRECTED)) {
      notes.accept(
          file.name() + ": only the accelerations are read, not the velocities and displacements.");
    }
    return channels;
  }

  private Series series(boolean corrected, Consumer<String> notes) {
    int header = first + (corrected ? VOLUME_2_HEADER : VOLUME_1_HEADER);
    if (header >= end) {
      throw file.mistake(end, "the channel ends inside its header");
    }
    boolean pairs = !corrected && file.line(header).chars().noneMatch(Character::isLetter);
    return Series.of(
        pairs ? uneven(header, notes) : even(header),
        CsmipStart.find(file, first, first + TEXT_LINES),
        corrected ? Processing.CORRECTED : Processing.UNCORRECTED);
  }

  private Trace even(int line) {
    String example = "3000 points of accel data equally spaced at .020 sec, in cm/sec2.";
    Optional<Matcher> byRate = file.find(RATE_LINE, line, line + 1);
    Matcher stated = byRate.orElseGet(() -> file.expect(line, STEP_LINE, example));
    double number = Decimals.parse(stated.group(2)).orElse(0);
    double rate =
        Sampling.rateOf(file, line, "the spacing", byRate.isPresent() ? 1 / number : number);
    int last =
        file.indexOf(
            line + 1, next -> next.startsWith("/&") || NEXT_QUANTITY.matcher(next).lookingAt());
    NumberLines data = new NumberLines(file, line + 1, last);
    int width =
        NumberLines.statedWidth(file.line(line))
            .orElseGet(() -> widthOf(line + 1, VALUES_PER_LINE));
    double[] samples = data.byColumn(width);
    data.requireCount(
        line, "the number of points", Integer.parseInt(stated.group(1)), samples.length);
    return inUnit(new Trace(name(), 0, rate, samples, null), stated.group(3), line);
  }

  /** Digitised film: a time and a value for each point. */
  private Trace uneven(int line, Consumer<String> notes) {
    int countLine = first + 10;
    int unitLine = first + 11;
    int points =
        Integer.parseInt(file.expect(countLine, PAIR_COUNT, "NO. OF POINTS = 11999").group(1));
    String unit =
        file.expect(unitLine, PAIR_UNIT, "UNITS OF UNCOR ACCEL ARE SEC AND G/10.").group(1);
    NumberLines data = new NumberLines(file, line, end);
    double[] pairs = data.byColumn(widthOf(line, PAIR_FIELDS_PER_LINE));
    data.requireCount(countLine, "twice the number of points", 2.0 * points, pairs.length);
    return inUnit(
        Sampling.resamplePairs(file.name(), name(), pairs, Unit.G, notes), unit, unitLine);
  }

  /** Older files state no format, but fill each line with the same number of fields. */
  private int widthOf(int line, int fields) {
    return Math.max(1, file.line(line).stripTrailing().length() / fields);
  }

  private Trace inUnit(Trace trace, String symbol, int line) {
    return symbol.equalsIgnoreCase("g/10")
        ? trace.scaled(0.1, Unit.G)
        : trace.scaled(1, MotionUnit.of("acceleration", symbol, file, line));
  }

  /** A station with several recorders numbers its channels through all of them. */
  private String name() {
    String station = inText(STATION).orElse(file.stem());
    return station + ".CH" + inText(STATION_CHANNEL).or(() -> inText(CHANNEL)).orElse("");
  }

  private Optional<String> inText(Pattern pattern) {
    return file.find(pattern, first, first + TEXT_LINES).map(match -> match.group(1));
  }
}
