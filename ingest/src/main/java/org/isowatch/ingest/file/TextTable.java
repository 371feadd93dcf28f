package org.isowatch.ingest.file;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.Limits;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.format.TextFile;

/** A table with a row for each sample time and a column for each channel. */
record TextTable(TextFile file, TableLayout layout) {
  private static final Pattern STARTS_LIKE_A_NUMBER = Pattern.compile("[-+−(]?[.,]?\\d");

  private static final long MEMORY_PER_TRACE = 256;

  static Recording read(TextFile file, ReadOptions options) {
    return new TextTable(file, TableLayout.of(file)).read(options);
  }

  private Recording read(ReadOptions options) {
    int timeColumn = timeColumn(options);
    Body body = body(timeColumn);
    TimeAxis axis = axis(timeColumn, body.times, options);
    List<Trace> traces = new ArrayList<>();
    body.columns.forEach((heading, values) -> addSegments(heading, values, axis, traces));
    return new Recording(traces, axis.dated(), isSimulated());
  }

  static SeriesTable readSeries(TextFile file, ZoneId zone) {
    file.requireShortLines();
    TextTable table = new TextTable(file, TableLayout.of(file));
    int timeColumn = table.timeColumn(ReadOptions.NONE);
    if (timeColumn < 0 || table.layout.columns().isEmpty()) {
      throw file.mistake(
          table.layout.rows()[0], "the table needs headings, and one of them must be 'time'.");
    }
    Body body = table.body(timeColumn);
    return SeriesTable.of(
        body.times,
        body.columns,
        zone,
        table.isSimulated(),
        (row, cause) -> file.mistake(table.layout.rows()[row], cause));
  }

  /** The cells of the time column, and the values of each other one. */
  private record Body(List<String> times, Map<Column, double[]> columns) {}

  private Body body(int timeColumn) {
    int[] rows = layout.rows();
    Limits.requireChannels(file.name(), layout.width() - 1L);
    Limits.requireMemory(file.name(), 2L * Double.BYTES * layout.width() * rows.length);
    boolean dateThenTime = isDateThenTime(timeColumn);
    BitSet remarks = columnsOfWords();
    if (dateThenTime) {
      remarks.set(timeColumn + 1);
    }
    TableNumbers numbers = new TableNumbers(file, layout.delimiter());
    List<String> times = new ArrayList<>();
    double[][] values = new double[layout.width()][rows.length];
    for (int row = 0; row < rows.length; row++) {
      List<String> cells = cellsOf(rows[row]);
      for (int column = 0; column < cells.size(); column++) {
        if (column == timeColumn) {
          times.add(
              dateThenTime ? cells.get(column) + " " + cells.get(column + 1) : cells.get(column));
        } else {
          values[column][row] =
              remarks.get(column)
                  ? Double.NaN
                  : numbers.valueOf(cells.get(column), rows[row], column);
        }
      }
    }
    numbers.requireOneMeaning();
    Map<Column, double[]> columns = new LinkedHashMap<>();
    Set<String> names = new HashSet<>();
    for (int column = 0; column < layout.width(); column++) {
      if (column != timeColumn) {
        Column heading = heading(column, timeColumn);
        if (!names.add(heading.name().toLowerCase(Locale.ROOT))) {
          throw file.mistake(
              Math.max(0, rows[0] - 1),
              "two columns are called '" + heading.name() + "'. Rename one.");
        }
        columns.put(heading, values[column]);
      }
    }
    return new Body(times, columns);
  }

  private boolean isSimulated() {
    return file.lines().subList(0, layout.rows()[0]).stream()
        .anyMatch(line -> line.contains(CsvRecord.SIMULATED_MARK));
  }

  /**
   * Columns in which no cell starts like a number, such as one of remarks. They are no channels.
   */
  private BitSet columnsOfWords() {
    BitSet words = new BitSet();
    words.set(0, layout.width());
    for (int row = 0; row < layout.rows().length && !words.isEmpty(); row++) {
      List<String> cells = cellsOf(layout.rows()[row]);
      IntStream.range(0, cells.size())
          .filter(column -> STARTS_LIKE_A_NUMBER.matcher(cells.get(column)).lookingAt())
          .forEach(words::clear);
    }
    return words;
  }

  /** The column so headed; else the first, unless a rate was given. Negative when there is none. */
  private int timeColumn(ReadOptions options) {
    List<Column> columns = layout.columns();
    boolean firstIsTime = options.rate() == null && layout.width() > 1 && columns.isEmpty();
    return IntStream.range(0, columns.size())
        .filter(column -> columns.get(column).isTime())
        .findFirst()
        .orElse(firstIsTime ? 0 : -1);
  }

  /** Loggers and spreadsheets often give the date and the time of day a column each. */
  private boolean isDateThenTime(int timeColumn) {
    List<Column> columns = layout.columns();
    return timeColumn >= 0
        && timeColumn + 1 < columns.size()
        && columns.get(timeColumn).isDate()
        && columns.get(timeColumn + 1).isTime();
  }

  private TimeAxis axis(int timeColumn, List<String> times, ReadOptions options) {
    int[] rows = layout.rows();
    Double given = options.rate();
    if (timeColumn < 0) {
      if (given == null) {
        throw file.mistake(
            rows[0],
            "the table has no column headed 'time', so its rate is unknown. Add one, or pass --rate.");
      }
      for (int row = 1; row < rows.length; row++) {
        if (rows[row] != rows[row - 1] + 1) {
          throw file.mistake(
              rows[row - 1] + 1,
              "with no time column, an empty row may or may not be a missing sample. Remove it, or write NaN.");
        }
      }
      return TimeAxis.even(given, rows.length);
    }
    Unit unit = Objects.requireNonNullElse(heading(timeColumn, timeColumn).unit(), Unit.SECOND);
    TimeAxis axis =
        TimeAxis.read(
            times, unit, options.timezone(), (row, cause) -> file.mistake(rows[row], cause));
    if (given != null && Math.abs(given - axis.rate()) > 1e-3 * given) {
      throw file.mistake(
          rows[0],
          "the time column gives a rate of %s Hz, but --rate says otherwise. Drop --rate."
              .formatted(Decimals.format(axis.rate(), 6)));
    }
    return axis;
  }

  private List<String> cellsOf(int line) {
    List<String> cells = layout.delimiter().split(file.lines().get(line));
    if (cells.size() != layout.width()) {
      throw file.mistake(
          line,
          "this row has %s cells where the table has %s. Complete it or remove it."
              .formatted(cells.size(), layout.width()));
    }
    return cells;
  }

  private Column heading(int column, int timeColumn) {
    Column given = layout.columns().isEmpty() ? new Column("", null) : layout.columns().get(column);
    if (!given.name().isEmpty()) {
      return given;
    }
    boolean onlyChannel = layout.width() == (timeColumn < 0 ? 1 : 2);
    String stem = file.stem();
    return new Column(onlyChannel ? stem : stem + "." + (column + 1), given.unit());
  }

  /** A missing row or an empty cell ends a trace. */
  private void addSegments(Column heading, double[] values, TimeAxis axis, List<Trace> traces) {
    for (TimeAxis.Run run : axis.runs()) {
      int from = run.from();
      for (int row = from; row <= run.to(); row++) {
        if (row == run.to() || Double.isNaN(values[row])) {
          if (row > from) {
            long start = run.start() + Nanos.ofSeconds((from - run.from()) / axis.rate());
            double[] samples = Arrays.copyOfRange(values, from, row);
            traces.add(new Trace(heading.name(), start, axis.rate(), samples, heading.unit()));
            Limits.requireMemory(file.name(), MEMORY_PER_TRACE * traces.size());
          }
          from = row + 1;
        }
      }
    }
  }
}
