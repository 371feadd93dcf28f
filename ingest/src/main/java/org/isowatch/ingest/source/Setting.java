package org.isowatch.ingest.source;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.isowatch.core.yaml.Quantity;
import org.isowatch.core.yaml.YamlValue;

/** Kinds of value that the agent file has and the building file has not. */
public final class Setting {
  private static final Map<String, Double> SIZES =
      Map.of("mb", 1e6, "gb", 1e9, "mib", 0x1p20, "gib", 0x1p30, "мб", 1e6, "гб", 1e9);
  private static final Map<String, Double> RATES = Map.of("hz", 1.0, "гц", 1.0);

  private Setting() {}

  /** A path, which is relative to the file that gives it. */
  public static Path path(YamlValue value) {
    try {
      return Path.of(value.file()).resolveSibling(value.text()).normalize();
    } catch (InvalidPathException unusable) {
      throw value.mistake("'" + value.key() + "' is not a path: " + unusable.getReason() + ".");
    }
  }

  /** A list of at least one; a single value stands for a list of it. */
  public static List<YamlValue> oneOrMore(YamlValue value) {
    List<YamlValue> values = value.isList() ? value.list() : List.of(value);
    if (values.isEmpty()) {
      throw value.mistake("'" + value.key() + "' is empty. Give at least one.");
    }
    return values;
  }

  public static long bytes(YamlValue value) {
    return Math.round(measure(value, SIZES, "MB, GB, MiB or GiB, as in '2 GB'"));
  }

  /** Samples per second. */
  static double rate(YamlValue value) {
    double rate = measure(value, RATES, "Hz, as in '100 Hz'");
    if (rate < 1 || rate > Trace.MAX_RATE) {
      throw value.mistake("'" + value.key() + "' must lie between 1 and 10000 Hz.");
    }
    return rate;
  }

  /** A time between two bounds in seconds. */
  public static Duration duration(YamlValue value, double least, double most) {
    return Duration.ofNanos(Nanos.ofSeconds(value.quantity(least, most, Unit.SECOND)));
  }

  private static double measure(YamlValue value, Map<String, Double> units, String advice) {
    Quantity quantity = Quantity.of(value);
    Double factor = units.get(quantity.unit().toLowerCase(Locale.ROOT));
    if (factor == null) {
      throw value.mistake("'" + value.key() + "' needs the unit " + advice + ".");
    }
    return quantity.number() * factor;
  }
}
