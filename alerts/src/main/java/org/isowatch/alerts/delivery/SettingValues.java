package org.isowatch.alerts.delivery;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.isowatch.core.duty.Wording;
import org.isowatch.core.yaml.Quantity;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Kinds of value that only the delivery section has. */
final class SettingValues {
  private static final Map<String, Integer> SECONDS =
      Map.of("s", 1, "sec", 1, "с", 1, "сек", 1, "min", 60, "мин", 60, "h", 3600, "ч", 3600);
  private static final int LONGEST_NAME = 64;

  private SettingValues() {}

  /** The time under a key, if it is given: from so many seconds up to a day. */
  static Optional<Duration> duration(YamlMapping keys, String key, int least) {
    return keys.find(key).map(value -> duration(value, least));
  }

  private static Duration duration(YamlValue value, int least) {
    Quantity quantity = Quantity.of(value);
    Integer unit = SECONDS.get(quantity.unit().toLowerCase(Locale.ROOT));
    if (unit == null) {
      throw value.mistake("'" + value.key() + "' needs the unit s, min or h, as in '10 min'.");
    }
    double seconds = quantity.number() * unit;
    if (seconds < least || seconds > Duration.ofDays(1).toSeconds()) {
      throw value.mistake("'" + value.key() + "' must lie between " + least + " s and 24 h.");
    }
    return Duration.ofMillis(Math.round(seconds * 1000));
  }

  static boolean flag(YamlValue value) {
    return Set.of("true", "yes").contains(value.oneOf(List.of("true", "false", "yes", "no")));
  }

  /** A list that is not empty; a single value stands for a list of it. */
  static List<YamlValue> nonEmptyList(YamlValue value) {
    if (!value.isList()) {
      return List.of(value);
    }
    if (value.list().isEmpty()) {
      throw value.mistake("'" + value.key() + "' is an empty list. Fill it, or remove the key.");
    }
    return value.list();
  }

  static String newName(YamlValue value, Set<String> taken) {
    String name = value.text();
    if (!name.equals(Wording.oneLine(name, LONGEST_NAME))) {
      throw value.mistake("'name' must be one line of at most " + LONGEST_NAME + " characters.");
    }
    if (taken.stream().anyMatch(name::equalsIgnoreCase)) {
      throw value.mistake("the name '" + name + "' is used twice. Change one.");
    }
    return name;
  }

  static ZoneId zone(YamlValue value) {
    try {
      return ZoneId.of(value.text());
    } catch (DateTimeException unknown) {
      throw value.mistake(
          "'" + value.text() + "' is not a time zone. Use a name such as Asia/Bishkek.");
    }
  }
}
