package org.isowatch.ingest.file;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isowatch.core.unit.Unit;
import org.isowatch.ingest.format.TextFile;

/**
 * Where a text table's rows are and what its columns are called.
 *
 * @param rows the index of each line that holds samples
 * @param columns empty when the table has no heading
 */
record TableLayout(Delimiter delimiter, int[] rows, int width, List<Column> columns) {
  private static final String NO_TABLE =
      "no table of numbers found. isowatch reads " + RecordFiles.FORMATS + ".";
  private static final Pattern NOTHING_BUT_DELIMITERS = Pattern.compile("[\\h,;|\"]*");

  /** A spreadsheet's #DIV/0! or #N/A is no comment. */
  private static final Pattern COMMENT = Pattern.compile("\\s*#(?![\\p{Lu}/0]+[!?]|N/A|Н/Д)");

  static TableLayout of(TextFile file) {
    List<String> lines = file.lines();
    int[] filled =
        IntStream.range(0, lines.size())
            .filter(index -> !NOTHING_BUT_DELIMITERS.matcher(lines.get(index)).matches())
            .toArray();
    int[] candidates =
        IntStream.of(filled)
            .filter(index -> !COMMENT.matcher(lines.get(index)).lookingAt())
            .toArray();
    if (candidates.length < 2) {
      throw file.mistake(0, NO_TABLE);
    }
    // Late enough to be past any titles, and not the last row, which may be cut short.
    String typical = lines.get(candidates[Math.max(1, candidates.length - 2)]);
    Delimiter delimiter = Delimiter.of(typical);
    TableLayout layout = of(file, filled, candidates, delimiter, delimiter.split(typical).size());
    if (delimiter == Delimiter.COMMA
        && layout.columns.isEmpty()
        && typical.matches("\\s*-?\\d+,\\d+([eE][-+]?\\d+)?\\s*")) {
      return singleColumnWithDecimalCommas(file, filled, candidates);
    }
    return layout;
  }

  private static TableLayout singleColumnWithDecimalCommas(
      TextFile file, int[] filled, int[] candidates) {
    TableLayout layout = of(file, filled, candidates, Delimiter.TAB, 1);
    if (layout.columns.isEmpty()) {
      throw file.mistake(
          layout.rows[0],
          "the comma may be a decimal mark or may part two columns. Add a heading row to say which.");
    }
    return layout;
  }

  private static TableLayout of(
      TextFile file, int[] filled, int[] candidates, Delimiter delimiter, int width) {
    int[] rows =
        IntStream.of(candidates)
            .dropWhile(line -> !startsTheData(file, line, delimiter, width))
            .toArray();
    if (rows.length == 0) {
      throw file.mistake(0, NO_TABLE);
    }
    int[] above = IntStream.of(filled).filter(index -> index < rows[0]).toArray();
    return new TableLayout(delimiter, rows, width, columns(file, delimiter, above, width));
  }

  private static boolean startsTheData(TextFile file, int line, Delimiter delimiter, int width) {
    List<String> cells = delimiter.split(file.lines().get(line));
    long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();

    // A row with a malformed time is still data: it must be reported, not taken for the headings.
    boolean badTime =
        width > 1
            && cells.stream().skip(1).allMatch(Cells::isNumberOrTime)
            && !Column.parse(cells.get(0), file, line).isTime();
    return cells.size() == width
        && ((Cells.isNumberOrTime(cells.get(0)) && filled >= Math.min(2, width)) || badTime);
  }

  /** The last line above the data that is as wide as it, or the last two if one holds units. */
  private static List<Column> columns(TextFile file, Delimiter delimiter, int[] above, int width) {
    List<Optional<Unit>> units = List.of();
    for (int place = above.length - 1; place >= 0; place--) {
      int line = above[place];
      String text = file.lines().get(line).replaceFirst("^\\s*#", "");
      List<String> cells =
          new ArrayList<>(delimiter.split(text.replace('（', '(').replace('）', ')')));
      if (cells.size() == width - 1) {
        cells.add(""); // Rows may end in a delimiter that the heading lacks.
      }
      if (cells.size() != width) {
        continue;
      }
      List<Optional<Unit>> asUnits =
          cells.stream().map(cell -> Unit.find(cell.replaceAll("[()\\[\\]]", ""))).toList();
      if (units.isEmpty()
          && place > 0
          && IntStream.range(0, width)
              .allMatch(i -> cells.get(i).isEmpty() || asUnits.get(i).isPresent())) {
        units = asUnits;
        continue;
      }
      if (place > 0
          && cells.stream().noneMatch(cell -> Column.parse(cell, file, line).isTime())
          && startsWithTime(delimiter.split(file.lines().get(above[place - 1])))) {
        throw file.mistake(
            line,
            "this row under the headings holds neither numbers nor known units. Remove it, or give each column a unit such as s, g or m/s2.");
      }
      List<Column> columns = new ArrayList<>();
      for (String cell : cells) {
        Column column = Column.parse(cell, file, line);
        columns.add(
            units.isEmpty()
                ? column
                : new Column(column.name(), units.get(columns.size()).orElse(column.unit())));
      }
      return columns;
    }
    return List.of();
  }

  private static boolean startsWithTime(List<String> cells) {
    return cells.size() > 1 && new Column(cells.get(0), null).isTime();
  }
}
