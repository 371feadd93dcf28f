package org.isowatch.core.text;

import java.util.regex.Pattern;

/** Users' text as a cell of a CSV table, in which a spreadsheet finds no formula to run. */
public final class CsvCell {
  /** A spreadsheet set up for Russian starts a cell at each semicolon, even inside quotes. */
  private static final String CELL_START = "(^|[;\\t\\r\\n])";

  private static final String FORMULA = "(?=['\"\\s]*+[-=+@])";

  /** A leading tab or carriage return can make a spreadsheet take the rest for a formula. */
  private static final String CONTROL = "(?='*+[\\t\\r])";

  private static final Pattern BARE = Pattern.compile(CELL_START + FORMULA + "|^" + CONTROL);
  private static final Pattern MARKED =
      Pattern.compile(CELL_START + "'" + FORMULA + "|^'" + CONTROL);
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]");

  private CsvCell() {}

  /** Puts an apostrophe before what would start a formula, and quotes as RFC 4180 does. */
  public static String of(String text) {
    String marked = BARE.matcher(text).replaceAll("$1'");
    return NEEDS_QUOTES.matcher(marked).find() ? '"' + marked.replace("\"", "\"\"") + '"' : marked;
  }

  /** Takes the apostrophes of {@link #of} from a cell that has already lost its quotes. */
  public static String unmarked(String cell) {
    return MARKED.matcher(cell).replaceAll("$1");
  }
}
