package org.isowatch.app.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Columns of text, lined up for a terminal. */
final class TerminalTable {
  private final List<List<String>> rows = new ArrayList<>();

  TerminalTable(String... headings) {
    row(headings);
  }

  void row(String... cells) {
    rows.add(List.of(cells));
  }

  /** Prints a blank line and then the table, unless it has nothing under its headings. */
  void print(PrintWriter out) {
    if (rows.size() == 1) {
      return;
    }
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    out.println();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        line.append(row.get(column))
            .append(" ".repeat(widths[column] - row.get(column).length() + 2));
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Prints a blank line, a heading and its points, unless there are none. */
  static void printList(PrintWriter out, String heading, List<String> points) {
    if (!points.isEmpty()) {
      out.println();
      out.println(heading);
      points.forEach(point -> out.println("  - " + point));
    }
  }
}
