package org.isowatch.ingest.file;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;

/** PEER's AT2 format: three lines of description, one with NPTS and DT, then accelerations in g. */
final class PeerAt2 {
  private static final int UNIT_LINE = 2;
  private static final int COUNT_LINE = 3;
  private static final Pattern NEW_COUNT =
      Pattern.compile("(?i)\\s*NPTS\\s*=\\s*(\\d{1,9})\\s*,?\\s*DT\\s*=\\s*([-+.\\dE]+).*");
  private static final Pattern OLD_COUNT =
      Pattern.compile("(?i)\\s*(\\d{1,9})\\s+([-+.\\dE]+)\\s+NPTS\\s*,?\\s*DT.*");
  private static final Pattern UNIT = Pattern.compile("(?i).*ACCELERATION.*UNITS OF ([^\\s,.]+).*");

  /** Blanks, or the sign of a number that fills its field and touches the one before. */
  private static final Pattern BETWEEN_NUMBERS = Pattern.compile("\\s+|(?<=\\d)(?=-)");

  private PeerAt2() {}

  static boolean recognises(TextFile file) {
    return file.lines().size() > COUNT_LINE
        && file.lines().get(COUNT_LINE).toUpperCase(Locale.ROOT).contains("NPTS");
  }

  static Recording read(TextFile file) {
    Matcher header =
        Stream.of(NEW_COUNT, OLD_COUNT)
            .map(form -> form.matcher(file.lines().get(COUNT_LINE)))
            .filter(Matcher::matches)
            .findFirst()
            .orElseThrow(
                () -> file.mistake(COUNT_LINE, "expected a line like 'NPTS= 4000, DT= .0100 SEC'"));
    double step = Decimals.parse(header.group(2)).orElse(0);
    if (step < 1 / Trace.MAX_RATE || step > 1) {
      throw file.mistake(COUNT_LINE, "DT must be a time step between 0.0001 and 1 s");
    }
    Unit unit = unit(file);
    double[] samples = samples(file);
    int declared = Integer.parseInt(header.group(1));
    if (samples.length != declared || declared == 0) {
      throw file.mistake(
          COUNT_LINE,
          "NPTS is "
              + declared
              + ", but the file holds "
              + samples.length
              + " values. It may have been cut short.");
    }
    return new Recording(
        List.of(new Trace(TextFile.stemOf(file.path()), 0, 1 / step, samples, unit)), false, false);
  }

  private static Unit unit(TextFile file) {
    Matcher stated = UNIT.matcher(file.lines().get(UNIT_LINE));
    return (stated.matches() ? Unit.find(stated.group(1)) : Optional.<Unit>empty())
        .filter(unit -> unit.dimension() == Dimension.ACCELERATION)
        .orElseThrow(
            () ->
                file.mistake(
                    UNIT_LINE,
                    "expected acceleration and its unit, as in 'ACCELERATION TIME SERIES IN UNITS OF G'. Use the AT2 file, not VT2 or DT2."));
  }

  private static double[] samples(TextFile file) {
    DoubleStream.Builder samples = DoubleStream.builder();
    for (int index = COUNT_LINE + 1; index < file.lines().size(); index++) {
      int line = index;
      BETWEEN_NUMBERS
          .splitAsStream(file.lines().get(line))
          .filter(word -> !word.isEmpty())
          .forEach(
              word ->
                  samples.add(
                      Decimals.parse(word)
                          .orElseThrow(
                              () -> file.mistake(line, "'" + word + "' is not a number"))));
    }
    return samples.build().toArray();
  }
}
