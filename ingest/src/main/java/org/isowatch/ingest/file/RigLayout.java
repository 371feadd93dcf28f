package org.isowatch.ingest.file;

import static java.util.function.Predicate.not;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.unit.Dimension;
import org.isowatch.ingest.format.TextFile;

/**
 * Where the rows of a test rig's table begin, and what its columns are called.
 *
 * @param firstRow the index of the first line under the headings and their units
 * @param typical the cells of an ordinary row
 * @param headings one for each column; empty texts if the table has none
 */
record RigLayout(
    Delimiter delimiter, int firstRow, List<String> typical, List<RigHeading> headings) {

  /** So many rows of numbers in a run are the table, and not part of a preamble. */
  private static final int RUN = 4;

  private static final int LONGEST_HEADING = 200;
  private static final Pattern BLANK = Pattern.compile("[\\h,;|\"]*");

  static boolean isBlank(String line) {
    return BLANK.matcher(line).matches();
  }

  static RigLayout of(TextFile file) {
    List<String> lines = file.lines();
    int[] filled =
        IntStream.range(0, lines.size()).filter(line -> !isBlank(lines.get(line))).toArray();
    // The fullest of some rows from the middle on, which is past any preamble.
    String sample =
        IntStream.range(filled.length / 2, filled.length)
            .limit(50)
            .mapToObj(place -> lines.get(filled[place]))
            .filter(line -> numbersIn(delimiterOf(line).split(line)) >= 2)
            .collect(
                Collectors.groupingBy(
                    line -> delimiterOf(line).split(line).size(),
                    TreeMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .max(Comparator.comparingInt(List::size))
            .flatMap(
                usual ->
                    usual.stream()
                        .max(
                            Comparator.comparingLong(
                                line -> numbersIn(delimiterOf(line).split(line)))))
            .orElseThrow(() -> noTable(file));
    Delimiter delimiter = delimiterOf(sample);
    List<String> typical = delimiter.split(sample);
    Limits.requireChannels(file.name(), typical.size());
    IntPredicate isRow = place -> isRow(delimiter.split(lines.get(filled[place])), typical);
    int first =
        IntStream.rangeClosed(0, filled.length - RUN)
            .filter(place -> IntStream.range(place, place + RUN).allMatch(isRow))
            .findFirst()
            .orElseThrow(() -> noTable(file));
    // Damaged rows above the run are still rows, and must be reported.
    while (first > 0 && startsNumbers(delimiter.split(lines.get(filled[first - 1])), typical)) {
      first--;
    }
    List<String> above =
        IntStream.range(0, first).mapToObj(place -> lines.get(filled[place])).toList();
    return new RigLayout(
        delimiter, filled[first], typical, headings(above, delimiter, typical.size()));
  }

  private static InputException noTable(TextFile file) {
    return file.mistake(
        0, "no table of numbers found. A test needs rows with a displacement and a force.");
  }

  private static Delimiter delimiterOf(String row) {
    Delimiter usual = Delimiter.of(row);
    // A column of words hides the commas from the usual rule.
    boolean words =
        usual == Delimiter.BLANKS && (row.contains(", ") || numbersIn(usual.split(row)) < 2);
    return words ? Delimiter.COMMA : usual;
  }

  static boolean isNumber(String cell) {
    return Decimals.parse(cell.replace(" ", "")).isPresent();
  }

  private static long numbersIn(List<String> cells) {
    return cells.stream().filter(RigLayout::isNumber).count();
  }

  private static boolean isRow(List<String> cells, List<String> typical) {
    return numbersIn(cells) >= 2
        && IntStream.range(0, typical.size())
            .filter(column -> isNumber(typical.get(column)))
            .allMatch(
                column ->
                    column < cells.size()
                        && (isNumber(cells.get(column)) || Cells.isMissing(cells.get(column))));
  }

  private static boolean startsNumbers(List<String> cells, List<String> typical) {
    long damaged = cells.stream().filter(cell -> !Cells.isValue(cell)).count();
    return damaged == 0
        || (damaged == 1 && cells.size() == typical.size() && numbersIn(cells) >= 2)
        || (2 * numbersIn(cells) >= numbersIn(typical) && Cells.isValue(cells.get(0)));
  }

  /**
   * The nearest line above the rows that has a cell for each column, with a row of units if any.
   */
  private static List<RigHeading> headings(List<String> above, Delimiter delimiter, int width) {
    List<String> names = Collections.nCopies(width, "");
    List<String> units = names;
    for (int place = above.size() - 1; place >= 0; place--) {
      List<String> cells = headingCells(above.get(place), delimiter, width);
      if (cells.isEmpty()) {
        continue;
      }
      if (!areUnits(cells)) {
        names = cells;
        break;
      }
      units = cells;
    }
    List<RigHeading> headings = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      String unit = bare(units.get(column));
      headings.add(
          new RigHeading((names.get(column) + (unit.isEmpty() ? "" : " (" + unit + ")")).strip()));
    }
    return headings;
  }

  /** They hold both a length's and a force's, or one of these and nothing but units. */
  private static boolean areUnits(List<String> cells) {
    List<String> symbols =
        cells.stream().map(RigLayout::bare).filter(not(String::isEmpty)).toList();
    long found =
        Stream.of(Dimension.LENGTH, Dimension.FORCE)
            .filter(
                dimension ->
                    symbols.stream()
                        .anyMatch(symbol -> RigHeading.factorOf(symbol, dimension).isPresent()))
            .count();
    return found == 2 || (found == 1 && symbols.stream().allMatch(RigLayout::isUnit));
  }

  private static boolean isUnit(String symbol) {
    return Stream.of(Dimension.values())
        .anyMatch(dimension -> RigHeading.factorOf(symbol, dimension).isPresent());
  }

  /** Without brackets; a dash stands for no unit. */
  private static String bare(String unit) {
    return unit.replaceAll("[()\\[\\]]", "").strip().replaceFirst("^[-–—]$", "");
  }

  /** Empty unless the line can be the headings of a table so wide. */
  private static List<String> headingCells(String line, Delimiter delimiter, int width) {
    String text = line.replaceFirst("^\\s*#\\s*(?=[^,;\\t\\s])", "");
    List<List<String>> readings = new ArrayList<>(List.of(delimiter.split(text)));
    if (delimiter == Delimiter.BLANKS) {
      // Headings of several words stand further apart than their words, or end in a unit.
      readings.add(0, List.of(text.strip().split("\\h{2,}|(?<=[)\\]])\\h+")));
    }
    for (List<String> reading : readings) {
      List<String> cells = new ArrayList<>(reading);
      while (cells.size() > width && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (cells.size() == width - 1 && delimiter != Delimiter.BLANKS) {
        cells.add(""); // Rows may end in a delimiter that the heading lacks.
      }
      if (cells.size() == width
          && cells.stream().filter(cell -> cell.chars().anyMatch(Character::isLetter)).count() >= 2
          && cells.stream().allMatch(cell -> cell.length() <= LONGEST_HEADING)) {
        return cells;
      }
    }
    return List.of();
  }
}
