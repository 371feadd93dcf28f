package org.isowatch.core.waveform;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isowatch.core.text.CsvCell;
import org.isowatch.core.unit.Unit;

/** Writes a record as a CSV table that isowatch reads back. */
public final class CsvRecord {
  /** A comment that starts like this marks the record as simulated wherever it goes. */
  public static final String SIMULATED_MARK = "# Simulated";

  private CsvRecord() {}

  /**
   * Writes a row for each sample of the fastest channel. A slower channel's samples go to the
   * nearest rows, and a cell without a sample is empty.
   */
  public static void write(Recording recording, Appendable out) throws IOException {
    double rate = recording.traces().stream().mapToDouble(Trace::rate).max().orElseThrow();
    long start = recording.start();
    int rows = (int) Math.round(Nanos.toSeconds(recording.end() - start) * rate);
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (Trace trace : recording.traces()) {
      double[] column =
          columns.computeIfAbsent(
              heading(trace),
              name -> DoubleStream.generate(() -> Double.NaN).limit(rows).toArray());
      for (int index = 0; index < trace.length(); index++) {
        long row = Math.round(Nanos.toSeconds(trace.timeOf(index) - start) * rate);
        column[(int) Math.min(row, rows - 1L)] = trace.samples()[index];
      }
    }
    if (recording.simulated()) {
      out.append(SIMULATED_MARK).append(" by isowatch\n");
    }
    out.append("time,").append(String.join(",", columns.keySet())).append('\n');
    for (int row = 0; row < rows; row++) {
      long time = start + Nanos.ofSeconds(row / rate);
      out.append(
          recording.dated()
              ? Nanos.toInstant(time).toString()
              : BigDecimal.valueOf(time, 9).stripTrailingZeros().toPlainString());
      for (double[] column : columns.values()) {
        out.append(',').append(cell(column[row]));
      }
      out.append('\n');
    }
  }

  private static String heading(Trace trace) {
    Unit unit = trace.unit();
    return CsvCell.of(
        unit == null ? trace.channel() : trace.channel() + " (" + unit.symbol() + ")");
  }

  private static String cell(double value) {
    if (Double.isNaN(value)) {
      return "";
    }
    return value == (long) value ? Long.toString((long) value) : Double.toString(value);
  }
}
