package org.isowatch.ingest.file;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.ingest.format.TextFile;

/**
 * A text table of measurements at any dates, such as hourly frequencies and temperatures.
 *
 * @param temperature empty if the table has no such column
 * @param others every further column that holds numbers
 */
public record SeriesTable(TimeSeries temperature, List<TimeSeries> others, boolean simulated) {
  private static final double HOTTEST = 80;
  private static final Pattern TEMPERATURE = Pattern.compile("(?iu).*(temp|темп).*");

  /** Times that state no offset are in the zone. Rows may come in any order. */
  public static SeriesTable read(Path file, ZoneId zone) {
    return TextTable.readSeries(
        TextFile.of(file.toString(), "series", InputFiles.text(file)), zone);
  }

  /** The temperatures of a table that must have them. */
  public static TimeSeries readTemperature(Path file, ZoneId zone) {
    TimeSeries temperature = read(file, zone).temperature;
    if (temperature.size() == 0) {
      throw new InputException(file + ": no column is headed 'temperature' or 'Температура'.");
    }
    return temperature;
  }

  static SeriesTable of(
      List<String> cells,
      Map<Column, double[]> columns,
      ZoneId zone,
      boolean simulated,
      BiFunction<Integer, String, InputException> mistake) {
    NavigableMap<Long, Integer> rows = new TreeMap<>();
    for (int row = 0; row < cells.size(); row++) {
      long second = TimeAxis.timeOf(cells.get(row), Unit.SECOND, zone).orElse(0) / Nanos.PER_SECOND;
      if (second < TimeAxis.EPOCH_FROM) {
        throw mistake.apply(
            row,
            "'%s' is not a date. Use ISO 8601, dd.MM.yyyy HH:mm or epoch seconds."
                .formatted(cells.get(row)));
      }
      if (rows.put(second, row) != null) {
        throw mistake.apply(row, "the time " + cells.get(row) + " is there twice. Remove one row.");
      }
    }
    List<TimeSeries> temperatures = new ArrayList<>();
    List<TimeSeries> others = new ArrayList<>();
    columns.forEach(
        (heading, values) -> {
          NavigableMap<Long, Integer> filled = new TreeMap<>(rows);
          filled.values().removeIf(row -> Double.isNaN(values[row]));
          if (!filled.isEmpty()) {
            long[] times = filled.keySet().stream().mapToLong(Long::longValue).toArray();
            double[] numbers = filled.values().stream().mapToDouble(row -> values[row]).toArray();
            (isTemperature(heading) ? temperatures : others)
                .add(new TimeSeries(heading.name(), times, numbers));
          }
          for (int row = 0; isTemperature(heading) && row < values.length; row++) {
            if (Math.abs(values[row]) > HOTTEST) {
              throw mistake.apply(
                  row, "a temperature must be in °C, and within ±80. Leave a missing one empty.");
            }
          }
        });
    if (temperatures.size() > 1) {
      throw mistake.apply(
          0,
          "both '%s' and '%s' are temperatures. Keep the one nearest the bearings."
              .formatted(temperatures.get(0).name(), temperatures.get(1).name()));
    }
    return new SeriesTable(
        temperatures.isEmpty() ? TimeSeries.empty("temperature") : temperatures.get(0),
        others,
        simulated);
  }

  private static boolean isTemperature(Column heading) {
    return heading.unit() == Unit.CELSIUS || TEMPERATURE.matcher(heading.name()).matches();
  }
}
