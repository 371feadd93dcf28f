package org.isowatch.ingest.format;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Trace;

/** PEER's AT2, VT2 and DT2: three lines of description, one with NPTS and DT, then the values. */
final class PeerAt2 {
  private static final int UNIT_LINE = 2;
  private static final int COUNT_LINE = 3;
  private static final Pattern NEW_COUNT =
      Pattern.compile(
          "(?i)\\s*NPTS\\s*=\\s*(\\d{1,9})\\s*+,?\\s*+DT\\s*=\\s*([-+.\\dE]+)(?!,\\d).*");
  private static final Pattern OLD_COUNT =
      Pattern.compile("(?i)\\s*(\\d{1,9})\\s+([-+.\\dE]+)\\s+NPTS\\s*+,?\\s*DT.*");
  private static final Pattern UNIT =
      Pattern.compile("(?i)(ACCELERATION|VELOCITY|DISPLACEMENT).{0,80}UNITS OF ([^\\s,.]+)");

  private PeerAt2() {}

  static boolean recognises(TextFile file) {
    return file.lines().size() > COUNT_LINE
        && file.line(COUNT_LINE).toUpperCase(Locale.ROOT).contains("NPTS");
  }

  static List<Series> read(TextFile file) {
    Matcher header = NEW_COUNT.matcher(file.line(COUNT_LINE));
    if (!header.matches() && !header.usePattern(OLD_COUNT).matches()) {
      throw file.mistake(COUNT_LINE, "expected a line like 'NPTS= 4000, DT= .0100 SEC'");
    }
    double rate =
        Sampling.rateOf(file, COUNT_LINE, "DT", Decimals.parse(header.group(2)).orElse(0));
    Unit unit = unit(file);
    NumberLines data = NumberLines.rest(file, COUNT_LINE + 1);
    double[] samples = data.byBlanks();
    data.requireCount(COUNT_LINE, "NPTS", Integer.parseInt(header.group(1)), samples.length);
    Trace trace = new Trace(file.stem(), 0, rate, samples, unit);
    return List.of(Series.of(trace, Optional.empty(), Processing.CORRECTED.orIntegrated(unit)));
  }

  private static Unit unit(TextFile file) {
    Matcher stated = file.expect(UNIT_LINE, UNIT, "ACCELERATION TIME SERIES IN UNITS OF G");
    return MotionUnit.of(stated.group(1), stated.group(2), file, UNIT_LINE);
  }
}
