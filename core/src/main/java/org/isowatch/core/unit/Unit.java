package org.isowatch.core.unit;

import static org.isowatch.core.unit.Dimension.ACCELERATION;
import static org.isowatch.core.unit.Dimension.ENERGY;
import static org.isowatch.core.unit.Dimension.FORCE;
import static org.isowatch.core.unit.Dimension.LENGTH;
import static org.isowatch.core.unit.Dimension.MASS;
import static org.isowatch.core.unit.Dimension.RATIO;
import static org.isowatch.core.unit.Dimension.STIFFNESS;
import static org.isowatch.core.unit.Dimension.TEMPERATURE;
import static org.isowatch.core.unit.Dimension.TIME;
import static org.isowatch.core.unit.Dimension.VELOCITY;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;

/** The units that files may use, by their Latin and Russian symbols. */
public enum Unit {
  METRE(LENGTH, 1, "m", "м"),
  CENTIMETRE(LENGTH, 1e-2, "cm", "см"),
  MILLIMETRE(LENGTH, 1e-3, "mm", "мм"),
  MICROMETRE(LENGTH, 1e-6, "um", "µm μm мкм"),
  NANOMETRE(LENGTH, 1e-9, "nm", "нм"),
  TONNE(MASS, 1e3, "t", "т"),
  KILOGRAM(MASS, 1, "kg", "кг"),
  SECOND(TIME, 1, "s", "sec с сек"),
  MILLISECOND(TIME, 1e-3, "ms", "мс"),
  METRE_PER_SECOND(VELOCITY, 1, "m/s", "м/с"),
  CENTIMETRE_PER_SECOND(VELOCITY, 1e-2, "cm/s", "см/с"),
  MILLIMETRE_PER_SECOND(VELOCITY, 1e-3, "mm/s", "мм/с"),
  MICROMETRE_PER_SECOND(VELOCITY, 1e-6, "um/s", "µm/s μm/s мкм/с"),
  NANOMETRE_PER_SECOND(VELOCITY, 1e-9, "nm/s", "нм/с"),
  G(ACCELERATION, Unit.GRAVITY, "g", ""),
  MILLI_G(ACCELERATION, 1e-3 * Unit.GRAVITY, "mg", ""),
  METRE_PER_SECOND_SQUARED(ACCELERATION, 1, "m/s2", "м/с2"),
  GAL(ACCELERATION, 1e-2, "cm/s2", "gal см/с2 гал"),
  MILLIMETRE_PER_SECOND_SQUARED(ACCELERATION, 1e-3, "mm/s2", "мм/с2"),
  MICROMETRE_PER_SECOND_SQUARED(ACCELERATION, 1e-6, "um/s2", "µm/s2 μm/s2 мкм/с2"),
  NANOMETRE_PER_SECOND_SQUARED(ACCELERATION, 1e-9, "nm/s2", "нм/с2"),
  KILONEWTON(FORCE, 1e3, "kN", "кН"),
  NEWTON(FORCE, 1, "N", "Н"),
  MEGANEWTON(FORCE, 1e6, "MN", "МН"),
  TONNE_FORCE(FORCE, 1e3 * Unit.GRAVITY, "tf", "тс"),
  KILONEWTON_PER_METRE(STIFFNESS, 1e3, "kN/m", "N/mm кН/м Н/мм"),
  NEWTON_PER_METRE(STIFFNESS, 1, "N/m", "Н/м"),
  KILONEWTON_PER_MILLIMETRE(STIFFNESS, 1e6, "kN/mm", "MN/m кН/мм МН/м"),
  TONNE_FORCE_PER_METRE(STIFFNESS, 1e3 * Unit.GRAVITY, "tf/m", "тс/м"),
  KILOJOULE(ENERGY, 1e3, "kJ", "кДж"),
  PER_CENT(RATIO, 1e-2, "%", ""),
  /** Temperatures stay in degrees Celsius inside the program. */
  CELSIUS(TEMPERATURE, 1, "degC", "°C C °С celsius");

  /** Standard gravity, m/s². */
  public static final double GRAVITY = 9.80665;

  private final Dimension dimension;
  private final double factor;
  private final String symbol;
  private final String otherSymbols;

  Unit(Dimension dimension, double factor, String symbol, String otherSymbols) {
    this.dimension = dimension;
    this.factor = factor;
    this.symbol = symbol;
    this.otherSymbols = otherSymbols;
  }

  /** Finds a unit in any letter case, with the square written as 2, ², ^2, **2 or /s/s. */
  public static Optional<Unit> find(String text) {
    String wanted =
        text.toLowerCase(Locale.ROOT)
            .replaceAll("\\h", "")
            .replaceAll("²|\\^2|\\*\\*2", "2")
            .replace("/sec", "/s")
            .replace("/s/s", "/s2")
            .replace("/сек", "/с")
            .replace("/с/с", "/с2");
    return Stream.of(values()).filter(unit -> unit.isWritten(wanted)).findFirst();
  }

  /** The usual symbols of a dimension, the most usual first. */
  public static List<String> symbols(Dimension dimension) {
    return Stream.of(values())
        .filter(unit -> unit.dimension == dimension)
        .map(Unit::symbol)
        .toList();
  }

  private boolean isWritten(String text) {
    return Stream.of((symbol + " " + otherSymbols).strip().split(" "))
        .anyMatch(text::equalsIgnoreCase);
  }

  public Dimension dimension() {
    return dimension;
  }

  @JsonValue
  public String symbol() {
    return symbol;
  }

  /** The first symbol in Cyrillic, or else the Latin one. */
  public String russianSymbol() {
    return Stream.of(otherSymbols.split(" "))
        .filter(each -> each.matches(".*\\p{IsCyrillic}.*"))
        .findFirst()
        .orElse(symbol);
  }

  public double toSi(double value) {
    return value * factor;
  }

  /** An SI value in this unit, to three significant digits: "312 mm". */
  public String format(double siValue) {
    String number = Decimals.format(siValue / factor, 3);
    return Double.isFinite(siValue) ? number + " " + symbol : number;
  }
}
