package org.isowatch.ingest.file;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** What separates the cells of a text table. */
enum Delimiter {
  TAB('\t'),
  SEMICOLON(';'),
  BAR('|'),
  COMMA(','),
  BLANKS(' ');

  private static final Pattern BLANK_IN_TIMESTAMP =
      Pattern.compile("(?<=\\d[-.]\\d{2,4}) (?=\\d{1,2}:\\d\\d)");
  private static final Pattern BLANKS_BETWEEN_CELLS = Pattern.compile("\\h++(?![(\\[])");

  private final char character;

  Delimiter(char character) {
    this.character = character;
  }

  /** Judged from a row of numbers, where a comma may also be a decimal mark. */
  static Delimiter of(String row) {
    for (Delimiter certain : List.of(TAB, SEMICOLON, BAR)) {
      if (row.strip().indexOf(certain.character) >= 0) {
        return certain;
      }
    }
    boolean commasSeparate =
        row.contains(",") && COMMA.split(row).stream().allMatch(Cells::isValue);
    return commasSeparate || BLANKS.split(row).size() == 1 ? COMMA : BLANKS;
  }

  /** The cells of a line, without their quotes and outer blanks. */
  List<String> split(String line) {
    String text = line;
    if (this == BLANKS) {
      text = BLANK_IN_TIMESTAMP.matcher(line.strip()).replaceAll("T");
      text = BLANKS_BETWEEN_CELLS.matcher(text).replaceAll("\t");
      return TAB.split(text);
    }
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int index = 0; index <= text.length(); index++) {
      if (index == text.length() || (text.charAt(index) == character && !quoted)) {
        cells.add(unquote(text.substring(start, index)));
        start = index + 1;
      } else if (text.charAt(index) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  private static String unquote(String raw) {
    String cell = raw.replace('\u00A0', ' ').strip();
    boolean quoted = cell.length() >= 2 && cell.startsWith("\"") && cell.endsWith("\"");
    return quoted ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"").strip() : cell;
  }
}
