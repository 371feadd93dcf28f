package org.isowatch.ingest.format;

import java.util.Locale;
import java.util.Map;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;

/** The unit of a series whose header names its quantity as well, so that each checks the other. */
final class MotionUnit {
  private static final Map<Dimension, String> WORDS =
      Map.of(Dimension.ACCELERATION, "acc", Dimension.VELOCITY, "vel", Dimension.LENGTH, "dis");

  private MotionUnit() {}

  static Unit of(String quantity, String symbol, TextFile file, int line) {
    String words = quantity.toLowerCase(Locale.ROOT);
    Unit unit = Unit.find(symbol).orElse(null);
    String word = unit == null ? null : WORDS.get(unit.dimension());
    if (unit == null || word == null || !words.contains(word)) {
      throw file.mistake(line, "'" + symbol + "' is no unit of " + words + " that isowatch knows");
    }
    return unit;
  }
}
