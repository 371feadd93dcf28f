package org.isowatch.ingest.file;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Timestamps;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/** The times of a table's rows: one rate, and runs of rows without a gap. */
record TimeAxis(double rate, List<Run> runs, boolean dated) {

  /** Seconds beyond this, some three years, are seconds since 1970. */
  static final double EPOCH_FROM = 1e8;

  private static final double EPOCH_UNTIL = 5e9;

  /** A step this much longer than usual is a gap; less may come from rounding the times. */
  private static final double GAP_FACTOR = 1.6;

  /** Rows from {@code from} up to {@code to}, the first of them at {@code start}. */
  record Run(int from, int to, long start) {}

  static TimeAxis even(double rate, int rowCount) {
    return new TimeAxis(rate, List.of(new Run(0, rowCount, 0)), false);
  }

  /**
   * Reads a column of seconds, epoch seconds or timestamps.
   *
   * @param mistake makes the error for a row and a cause
   */
  static TimeAxis read(
      List<String> cells,
      Unit unit,
      ZoneId zone,
      BiFunction<Integer, String, InputException> mistake) {
    if (cells.size() < 2) {
      throw mistake.apply(0, "one row does not show the rate. A record needs at least two.");
    }
    long[] times = new long[cells.size()];
    for (int row = 0; row < times.length; row++) {
      OptionalLong time = timeOf(cells.get(row), unit, zone);
      if (time.isEmpty()) {
        throw mistake.apply(
            row,
            "'%s' is not a time. Use seconds, epoch seconds, ISO 8601 or dd.MM.yyyy HH:mm:ss,SSS."
                .formatted(cells.get(row)));
      }
      times[row] = time.getAsLong();
      if (row > 0 && times[row] <= times[row - 1]) {
        throw mistake.apply(
            row,
            "the time %s is not later than the row before. If the first column is not time, pass --rate."
                .formatted(cells.get(row)));
      }
    }
    List<Run> runs = runsOf(times);
    double rate = rateOf(times, runs);
    if (rate > Trace.MAX_RATE || rate < Trace.MIN_RATE) {
      throw mistake.apply(
          1,
          "the times give a rate of %s Hz. Check the time column's unit."
              .formatted(Decimals.format(rate, 3)));
    }
    for (Run run : runs) {
      for (int row = run.from; row < run.to; row++) {
        if (Math.abs(Nanos.toSeconds(times[row] - run.start) * rate - (row - run.from)) > 0.5) {
          throw mistake.apply(
              row, "the rows are not evenly spaced in time. Resample the record to one rate.");
        }
      }
    }
    boolean dated =
        Decimals.parse(cells.get(0)).isEmpty() || Nanos.toSeconds(times[0]) > EPOCH_FROM;
    return new TimeAxis(rate, runs, dated);
  }

  static OptionalLong timeOf(String cell, Unit unit, ZoneId zone) {
    OptionalDouble number = Decimals.parse(cell);
    if (number.isEmpty()) {
      return Timestamps.parse(cell, zone).stream()
          .filter(time -> Math.abs(time.getEpochSecond()) < EPOCH_UNTIL)
          .mapToLong(Nanos::of)
          .findFirst();
    }
    double seconds = unit.toSi(number.getAsDouble());
    // A double holds epoch seconds to a quarter of a microsecond; the rest is rounding error.
    return Math.abs(seconds) < EPOCH_UNTIL
        ? OptionalLong.of(Math.round(seconds * 1e6) * 1000)
        : OptionalLong.empty();
  }

  private static List<Run> runsOf(long[] times) {
    long[] steps =
        IntStream.range(1, times.length)
            .mapToLong(row -> times[row] - times[row - 1])
            .sorted()
            .toArray();
    long usual = steps[(steps.length - 1) / 2];
    List<Run> runs = new ArrayList<>();
    int from = 0;
    for (int row = 1; row <= times.length; row++) {
      if (row == times.length || times[row] - times[row - 1] > GAP_FACTOR * usual) {
        runs.add(new Run(from, row, times[from]));
        from = row;
      }
    }
    return runs;
  }

  /** The mean rate; or the whole number next to it, if that moves no row by a quarter step. */
  private static double rateOf(long[] times, List<Run> runs) {
    double steps = runs.stream().mapToInt(run -> run.to - run.from - 1).sum();
    double seconds =
        runs.stream().mapToDouble(run -> Nanos.toSeconds(times[run.to - 1] - run.start)).sum();
    double rate = steps / seconds;
    double whole = Math.rint(rate);
    return Math.abs(whole - rate) * seconds < 0.25 && Math.abs(whole - rate) < 1e-3 * rate
        ? whole
        : rate;
  }
}
