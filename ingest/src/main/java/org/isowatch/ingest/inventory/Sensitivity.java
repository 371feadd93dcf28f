package org.isowatch.ingest.inventory;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.unit.Unit;

/**
 * The gain of a whole channel, with its units as the file writes them.
 *
 * @param value output per input; negative for reversed polarity
 */
public record Sensitivity(double value, String input, String output) {
  private static final Pattern COUNTS = Pattern.compile("(?i)(digital[ _]?)?counts?|du|");

  /** What the sensor measures; empty if that is no motion or temperature in a known unit. */
  public Optional<Unit> unit() {
    return Unit.find(input).filter(unit -> siUnit(unit).isPresent());
  }

  /** Why samples cannot be converted with it, if they cannot. */
  public Optional<String> defect() {
    if (unit().isEmpty()) {
      return Optional.of(
          "its sensitivity is per '%s', which is no unit of motion or temperature that isowatch knows"
              .formatted(input));
    }
    if (!COUNTS.matcher(output).matches() && !Unit.find(output).equals(unit())) {
      return Optional.of(
          "its sensitivity gives '%s', not counts, so it leaves out the recorder's gain"
              .formatted(output));
    }
    return value == 0 ? Optional.of("its sensitivity is zero") : Optional.empty();
  }

  /** For one without a {@link #defect}. */
  double siPerCount() {
    return unit().orElseThrow().toSi(1) / value;
  }

  /** For one without a {@link #defect}. */
  Unit siUnit() {
    return unit().flatMap(Sensitivity::siUnit).orElseThrow();
  }

  private static Optional<Unit> siUnit(Unit unit) {
    return Stream.of(Unit.METRE_PER_SECOND_SQUARED, Unit.METRE_PER_SECOND, Unit.METRE, Unit.CELSIUS)
        .filter(si -> si.dimension() == unit.dimension())
        .findFirst();
  }

  @Override
  public String toString() {
    return Decimals.format(value, 9) + " per " + input;
  }
}
