package org.isowatch.ingest.file;

import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.isowatch.core.input.Decimals;
import org.isowatch.ingest.format.TextFile;

/** Reads the values of one table, in which a point or a comma must mean one thing throughout. */
final class TableNumbers {
  /** As a Russian spreadsheet writes 1234.5: "1 234,5". */
  private static final Pattern GROUPED =
      Pattern.compile("[-+−]?\\d{1,3}(?:\\h\\d{3}){1,5}(?:[.,]\\d+)?");

  private static final Pattern THOUSANDS_OR_DECIMAL =
      Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3}");

  private record Cell(String text, int line) {}

  private final TextFile file;
  private final Delimiter delimiter;

  /** By mark, the first cell that has it, until one is found in which it can only be decimal. */
  private final Map<Character, Cell> doubtful = new TreeMap<>();

  private final Set<Character> decimal = new HashSet<>();

  TableNumbers(TextFile file, Delimiter delimiter) {
    this.file = file;
    this.delimiter = delimiter;
  }

  /** NaN for a missing sample. */
  double valueOf(String cell, int line, int column) {
    OptionalDouble value = Decimals.parse(cell);
    if (value.isEmpty() && delimiter != Delimiter.COMMA && GROUPED.matcher(cell).matches()) {
      value = Decimals.parse(cell.replaceAll("\\h", ""));
    }
    if (value.isEmpty() && !Cells.isMissing(cell)) {
      throw file.mistake(
          line,
          "'%s' in column %s is not a number. Leave the cell empty if the sample is missing."
              .formatted(cell, column + 1));
    }
    char mark = cell.indexOf(',') >= 0 ? ',' : '.';
    if (cell.indexOf(mark) >= 0 && !decimal.contains(mark)) {
      if (THOUSANDS_OR_DECIMAL.matcher(cell).matches()) {
        doubtful.putIfAbsent(mark, new Cell(cell, line));
      } else {
        decimal.add(mark);
        doubtful.remove(mark);
      }
    }
    return value.orElse(Double.NaN);
  }

  /** Refuses "1,234" among values like "0.5", and "1.234" among values like "0,5". */
  void requireOneMeaning() {
    if (!doubtful.isEmpty() && doubtful.size() + decimal.size() > 1) {
      Cell cell = doubtful.values().iterator().next();
      throw file.mistake(
          cell.line(),
          "the mark in '%s' may part thousands, as other values have another decimal mark. Save the table without digit grouping."
              .formatted(cell.text()));
    }
  }
}
