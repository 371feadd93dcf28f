package org.isowatch.ingest.file;

import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Set;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.Timestamps;

/** What a cell of a text table may hold. */
final class Cells {
  private static final Set<String> NO_VALUE =
      Set.of("", "nan", "na", "n/a", "#n/a", "null", "#н/д");

  private Cells() {}

  static boolean isMissing(String cell) {
    return NO_VALUE.contains(cell.toLowerCase(Locale.ROOT));
  }

  static boolean isNumberOrTime(String cell) {
    return Decimals.parse(cell).isPresent() || Timestamps.parse(cell, ZoneOffset.UTC).isPresent();
  }

  static boolean isValue(String cell) {
    return isMissing(cell) || isNumberOrTime(cell);
  }
}
