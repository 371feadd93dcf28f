package org.isowatch.ingest.file;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isowatch.core.bearingtest.BearingTest;
import org.isowatch.core.bearingtest.Remark;
import org.isowatch.core.bearingtest.RigColumns;
import org.isowatch.core.bearingtest.RigRecord;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.ingest.format.TextFile;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Reads the table of a test rig: a displacement and a force, among any other columns. */
@ApiStatus.Internal
public final class RigTable {

  /** A column, and what one of its units is in SI. */
  private record Source(int column, double factor) {}

  private final TextFile file;
  private final RigLayout layout;
  private final List<Remark> remarks = new ArrayList<>();

  private RigTable(TextFile file) {
    this.file = file;
    this.layout = RigLayout.of(file);
  }

  /**
   * Every row either gives a sample, is named in a remark, or is refused.
   *
   * @throws InputException with the line and the cause
   */
  public static RigRecord read(Path path, RigColumns given) {
    TextFile file = TextFile.of(path.toString(), "test", InputFiles.text(path));
    file.requireShortLines();
    return new RigTable(file).read(given);
  }

  private RigRecord read(RigColumns given) {
    int displacementColumn =
        column("displacement", given.displacement(), RigHeading::rankAsDisplacement);
    int forceColumn = column("force", given.force(), RigHeading::rankAsForce);
    if (displacementColumn == forceColumn) {
      throw headingMistake(
          "the displacement and the force are both '"
              + nameOf(forceColumn)
              + "'. Name two columns.");
    }
    Source displacement =
        source("displacement", displacementColumn, Dimension.LENGTH, given.displacementUnit());
    Source force = source("force", forceColumn, Dimension.FORCE, given.forceUnit());
    Optional<Source> time = optional(RigHeading::isTime, Dimension.TIME);
    Optional<Source> axial =
        optional(RigHeading::isAxialForce, Dimension.FORCE)
            .filter(each -> each.column != forceColumn);

    TableNumbers numbers = new TableNumbers(file, layout.delimiter());
    List<Row> rows = new ArrayList<>();
    for (int line = layout.firstRow(); line < file.lines().size(); line++) {
      if (RigLayout.isBlank(file.lines().get(line))) {
        continue;
      }
      List<String> cells = layout.delimiter().split(file.lines().get(line));
      if (isText(cells, displacementColumn, forceColumn)) {
        remark(Remark.Kind.TEXT, line);
      } else if (isCutShort(cells, line)) {
        remark(Remark.Kind.MISSING_VALUE, line);
      } else {
        double x =
            displacement.factor
                * numbers.valueOf(cells.get(displacementColumn), line, displacementColumn);
        double f = force.factor * numbers.valueOf(cells.get(forceColumn), line, forceColumn);
        if (Double.isNaN(x + f)) {
          remark(Remark.Kind.MISSING_VALUE, line);
        } else {
          rows.add(new Row(line + 1, x, f, valueOf(time, cells), valueOf(axial, cells)));
        }
      }
    }
    numbers.requireOneMeaning();
    putOldestFirst(rows);
    return new RigRecord(
        file.name(),
        file.lines().subList(0, layout.firstRow()).stream()
            .anyMatch(line -> line.contains(CsvRecord.SIMULATED_MARK)),
        new BearingTest.Columns(nameOf(displacementColumn), nameOf(forceColumn)),
        rows.stream().mapToInt(Row::line).toArray(),
        rows.stream().mapToDouble(Row::displacement).toArray(),
        rows.stream().mapToDouble(Row::force).toArray(),
        rows.stream().mapToDouble(Row::time).toArray(),
        rows.stream().mapToDouble(Row::axialForce).toArray(),
        remarks);
  }

  private record Row(int line, double displacement, double force, double time, double axialForce) {}

  private void putOldestFirst(List<Row> rows) {
    int last = rows.size() - 1;
    if (last > 0
        && rows.get(0).time > rows.get(last).time
        && IntStream.range(0, last).noneMatch(row -> rows.get(row).time < rows.get(row + 1).time)) {
      remarks.add(new Remark(Remark.Kind.ROWS_REVERSED, rows.get(0).line, rows.get(last).line));
      Collections.reverse(rows);
    }
  }

  private int column(String quantity, @Nullable String given, ToIntFunction<RigHeading> rank) {
    List<RigHeading> headings = layout.headings();
    int[] ranks =
        IntStream.range(0, headings.size())
            .map(
                column ->
                    given == null
                        ? rank.applyAsInt(headings.get(column))
                        : given.equals(Integer.toString(column + 1))
                                || headings.get(column).isCalled(given)
                            ? 1
                            : 0)
            .toArray();
    int best = IntStream.of(ranks).max().orElse(0);
    int[] found =
        IntStream.range(0, ranks.length).filter(column -> ranks[column] == best).toArray();
    if (best > 0 && found.length == 1) {
      return found[0];
    }
    String cause =
        best > 0
            ? "several columns may be the " + quantity
            : given == null
                ? "no column is headed as the horizontal " + quantity
                : "there is no column '" + given + "'";
    String choices =
        IntStream.of(found)
            .mapToObj(column -> (column + 1 + " " + headings.get(column).text()).strip())
            .collect(Collectors.joining("; "));
    throw headingMistake(
        "%s. Give --%s a heading or a number: %s.".formatted(cause, quantity, choices));
  }

  private Source source(String quantity, int column, Dimension dimension, @Nullable String unit) {
    OptionalDouble headed = layout.headings().get(column).factor(dimension);
    OptionalDouble factor = unit == null ? headed : RigHeading.factorOf(unit, dimension);
    if (factor.isEmpty()) {
      String cause =
          unit == null
              ? "column '%s' has no known unit of %s".formatted(nameOf(column), dimension)
              : "'%s' is no unit of %s".formatted(unit, dimension);
      throw headingMistake(
          "%s. Give --%s-unit one of: %s."
              .formatted(cause, quantity, String.join(", ", Unit.symbols(dimension))));
    }
    if (headed.isPresent() && !headed.equals(factor)) {
      throw headingMistake(
          "the heading '%s' gives another unit than --%s-unit. Drop the option, or mend the heading."
              .formatted(nameOf(column), quantity));
    }
    return new Source(column, factor.getAsDouble());
  }

  private Optional<Source> optional(Predicate<RigHeading> wanted, Dimension dimension) {
    List<RigHeading> headings = layout.headings();
    return IntStream.range(0, headings.size())
        .filter(column -> wanted.test(headings.get(column)))
        .mapToObj(column -> new Source(column, headings.get(column).factor(dimension).orElse(1)))
        .findFirst();
  }

  /** No result rests on a time or an axial force, so one that cannot be read is merely unknown. */
  private static double valueOf(Optional<Source> source, List<String> cells) {
    return source
        .filter(each -> each.column < cells.size())
        .map(
            each ->
                each.factor
                    * Decimals.parse(cells.get(each.column).replace(" ", "")).orElse(Double.NaN))
        .orElse(Double.NaN);
  }

  /** A comment, a repeated heading, or a summary such as "Max; 400; 283". */
  private boolean isText(List<String> cells, int displacement, int force) {
    IntPredicate holdsNumber =
        column -> column < cells.size() && RigLayout.isNumber(cells.get(column));
    if (!holdsNumber.test(displacement) && !holdsNumber.test(force)) {
      return cells.stream().anyMatch(RigTable::isWord) && !RigLayout.isNumber(cells.get(0));
    }
    return displacement > 0
        && force > 0
        && isWord(cells.get(0))
        && Cells.isNumberOrTime(layout.typical().get(0));
  }

  private static boolean isWord(String cell) {
    return !Cells.isMissing(cell) && !RigLayout.isNumber(cell) && !cell.matches("[-+−]?\\d.*");
  }

  /** True of a last row that the rig did not finish. Elsewhere, the cells may have shifted. */
  private boolean isCutShort(List<String> cells, int line) {
    List<String> typical = layout.typical();
    boolean tooFew = typical.stream().skip(cells.size()).anyMatch(RigLayout::isNumber);
    boolean tooMany = cells.stream().skip(typical.size()).anyMatch(RigLayout::isNumber);
    if (tooMany || (tooFew && line < file.lines().size() - 1)) {
      throw file.mistake(
          line,
          "this row has %s cells where the table has %s. Complete it or remove it."
              .formatted(cells.size(), typical.size()));
    }
    return tooFew;
  }

  private void remark(Remark.Kind kind, int index) {
    int last = remarks.size() - 1;
    if (last >= 0 && remarks.get(last).kind() == kind && remarks.get(last).lastLine() == index) {
      remarks.set(last, new Remark(kind, remarks.get(last).firstLine(), index + 1));
    } else {
      remarks.add(new Remark(kind, index + 1, index + 1));
    }
  }

  private String nameOf(int column) {
    String heading = layout.headings().get(column).text();
    return heading.isEmpty() ? Integer.toString(column + 1) : heading;
  }

  private InputException headingMistake(String cause) {
    return file.mistake(Math.max(0, layout.firstRow() - 1), cause);
  }
}
