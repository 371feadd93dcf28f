package org.isowatch.core.building.file;

import java.util.List;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Two values, written either as {@code [a, b]} or with their keys. */
final class Pairs {
  private Pairs() {}

  static List<YamlValue> read(YamlValue entry, String firstKey, String secondKey) {
    if (!entry.isList()) {
      YamlMapping pair = entry.mapping(firstKey, secondKey);
      return List.of(pair.get(firstKey), pair.get(secondKey));
    }
    if (entry.list().size() != 2) {
      throw entry.mistake(
          "each entry of '%s' must be [%s, %s]. Write decimals with a point."
              .formatted(entry.key(), firstKey, secondKey));
    }
    return entry.list();
  }
}
