package org.isowatch.ingest.file;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.text.CsvCell;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.ingest.format.TextFile;
import org.jspecify.annotations.Nullable;

/** The heading of a table's column: a name, and perhaps a unit as in "ROOF.X (cm/s2)". */
record Column(String name, @Nullable Unit unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETED = Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]+)[)\\]]");
  private static final Pattern AFTER_COMMA = Pattern.compile("(.*?)\\s*,\\s*([^,]+)");
  private static final Pattern TIME =
      Pattern.compile(
          "(?iu)t|sec|seconds|epoch|utc|date|дата|(date[ _]?)?time([ _]?(stamp|s|sec|utc))?|(дата( и)?[ _])?время");

  /** A bracket that looks like a unit must be one, or the column would take another silently. */
  private static final Pattern LOOKS_LIKE_UNIT = Pattern.compile("(?iu).+/(s|sec|с).{0,3}");

  static Column parse(String heading, TextFile file, int line) {
    if (heading.length() > LONGEST) {
      throw file.mistake(line, "a heading is longer than " + LONGEST + " characters");
    }
    for (Pattern form : List.of(BRACKETED, AFTER_COMMA)) {
      Matcher parts = form.matcher(heading);
      if (parts.matches()) {
        Optional<Unit> unit = Unit.find(parts.group(2));
        if (unit.isPresent() || parts.group(2).matches("(?i)counts?|utc")) {
          return new Column(CsvCell.unmarked(parts.group(1)), unit.orElse(null));
        }
        if (LOOKS_LIKE_UNIT.matcher(parts.group(2)).matches()) {
          String known = String.join(", ", Unit.symbols(Dimension.ACCELERATION));
          throw file.mistake(
              line,
              "unknown unit '%s' in the heading '%s'. Use one of: %s."
                  .formatted(parts.group(2), heading, known));
        }
      }
    }
    return new Column(CsvCell.unmarked(heading), null);
  }

  boolean isDate() {
    return name.matches("(?iu)date|дата");
  }

  boolean isTime() {
    // "T (°C)" is a temperature.
    return unit == null ? TIME.matcher(name).matches() : unit.dimension() == Dimension.TIME;
  }
}
