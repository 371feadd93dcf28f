package org.isowatch.ingest.file;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;

/**
 * The heading of a column in a test rig's table, such as "Shear force (kN)" or "Перемещение, мм".
 */
record RigHeading(String text) {

  private static final double INCH = 0.0254;
  private static final double POUND_FORCE = 0.45359237 * Unit.GRAVITY;

  /** Units that rigs write and building files do not. A load in tonnes is in tonnes-force. */
  private static final Map<String, Double> LENGTHS =
      Map.of("in", INCH, "inch", INCH, "inches", INCH);

  private static final Map<String, Double> FORCES =
      Map.of(
          "kip",
          1000 * POUND_FORCE,
          "kips",
          1000 * POUND_FORCE,
          "lbf",
          POUND_FORCE,
          "dan",
          10.0,
          "kgf",
          Unit.GRAVITY,
          "кгс",
          Unit.GRAVITY,
          "tonf",
          1000 * Unit.GRAVITY,
          "t",
          1000 * Unit.GRAVITY,
          "т",
          1000 * Unit.GRAVITY);

  private static final Pattern BRACKETED = Pattern.compile("[(\\[（]([^()\\[\\]（）]+)[)\\]）]");
  private static final Pattern DISPLACEMENT =
      words(
          "disp|deform|deflect|stroke|position|travel|перемещ|смещ|деформ|ход",
          "d|u|x|dx|ux|dh|δ|сдвиг");
  private static final Pattern FORCE = words("force|сил[аы]|усили", "f|fx|fh|q");
  private static final Pattern LOAD = words("load|нагрузк|reaction|реакци", "shear");
  private static final Pattern TIME = words("time|время", "t");
  private static final Pattern HORIZONTAL = words("hor|shear|lat|гориз|попереч|сдвиг", "h|x|fx|fh");
  private static final Pattern VERTICAL =
      words("vert|axial|normal|compress|верт|осев|нормальн|продольн|сжим|сжат", "z|fz|fv|dz|uz|dv");
  private static final Pattern COMMANDED =
      words("command|target|demand|setpoint|задан|уставк", "cmd|set|ref");
  private static final Pattern DERIVED =
      words("veloc|speed|stiff|strain|stress|error|скорост|ж[её]стк|напряж|ошибк", "rate");

  private static Pattern words(String stems, String whole) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + stems + "|(?:" + whole + ")(?!\\p{L}))");
  }

  /** What one of a unit is in SI, if it is a unit of the dimension. */
  static OptionalDouble factorOf(String symbol, Dimension dimension) {
    String plain = symbol.strip().toLowerCase(Locale.ROOT).replaceFirst("\\.$", "");
    Double own =
        switch (dimension) {
          case LENGTH -> LENGTHS.get(plain);
          case FORCE -> FORCES.get(plain);
          default -> null;
        };
    return own != null
        ? OptionalDouble.of(own)
        : Unit.find(plain).stream()
            .filter(unit -> unit.dimension() == dimension)
            .mapToDouble(unit -> unit.toSi(1))
            .findFirst();
  }

  /** Of the unit in brackets or, without brackets, of the last word. */
  OptionalDouble factor(Dimension dimension) {
    List<String> symbols = BRACKETED.matcher(text).results().map(found -> found.group(1)).toList();
    return (symbols.isEmpty() ? Stream.of(text.replaceFirst(".*[\\s,_/]", "")) : symbols.stream())
        .flatMapToDouble(symbol -> factorOf(symbol, dimension).stream())
        .findFirst();
  }

  /** Whether the user means this column: by its whole heading, or by that without its unit. */
  boolean isCalled(String name) {
    return Stream.of(
            text,
            BRACKETED.matcher(text).replaceAll(""),
            text.replaceFirst("[\\s,_/]+[^\\s,_/]+$", ""))
        .anyMatch(form -> form.strip().equalsIgnoreCase(name.strip()));
  }

  /** How surely this is the horizontal displacement; 0 if it is not. */
  int rankAsDisplacement() {
    boolean length = factor(Dimension.LENGTH).isPresent();
    if (!length && (has(FORCE) || factor(Dimension.FORCE).isPresent())) {
      return 0;
    }
    return rank(has(DISPLACEMENT) ? 3 : length ? 1 : 0);
  }

  /**
   * How surely this is the horizontal force; 0 if it is not. A bare "load" is often the axial one.
   */
  int rankAsForce() {
    boolean force = factor(Dimension.FORCE).isPresent();
    if (!force && (factor(Dimension.LENGTH).isPresent() || (has(DISPLACEMENT) && !has(FORCE)))) {
      return 0;
    }
    return rank(has(FORCE) ? 3 : has(LOAD) ? 2 : force && !isTime() ? 1 : 0);
  }

  private int rank(int byName) {
    if (byName == 0 || has(VERTICAL) || has(DERIVED) || text.contains("%")) {
      return 0;
    }
    return has(COMMANDED) ? 1 : 1 + byName + (has(HORIZONTAL) ? 3 : 0);
  }

  boolean isAxialForce() {
    return has(VERTICAL) && factor(Dimension.FORCE).isPresent();
  }

  boolean isTime() {
    return has(TIME) && (factor(Dimension.TIME).isPresent() || TIME.matcher(text).matches());
  }

  private boolean has(Pattern words) {
    // Parts "ShearForce" into its words.
    return words.matcher(text.replaceAll("(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})", " ")).find();
  }
}
