package org.isowatch.core.yaml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Spelling;
import org.isowatch.core.unit.Dimension;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.NodeTuple;

/** A block of keys and values in which every key is known and appears once. */
public record YamlMapping(YamlValue whole, Map<String, YamlValue> values) {

  static YamlMapping of(YamlValue whole, List<String> allowedKeys) {
    if (!(whole.node() instanceof MappingNode mapping)) {
      throw whole.mistake(
          "'%s' must hold keys with values, from: %s."
              .formatted(whole.key(), String.join(", ", allowedKeys)));
    }
    Map<String, YamlValue> values = new LinkedHashMap<>();
    for (NodeTuple entry : mapping.getValue()) {
      YamlValue typed = new YamlValue(whole.file(), "a key", entry.getKeyNode());
      String key = typed.text().toLowerCase(Locale.ROOT);
      if (!allowedKeys.contains(key)) {
        String advice =
            Character.isDigit(key.charAt(0))
                ? "Inside { } a comma ends the value: write decimals with a point."
                : Spelling.suggest(key, allowedKeys);
        throw typed.mistake("unknown key '" + typed.text() + "'. " + advice);
      }
      if (values.put(key, new YamlValue(whole.file(), key, entry.getValueNode())) != null) {
        throw typed.mistake("'" + key + "' is given twice. Remove one.");
      }
    }
    return new YamlMapping(whole, values);
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  public Optional<YamlValue> find(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public YamlValue get(String key) {
    String place = whole.key().equals("the file") ? "the file" : "'" + whole.key() + "'";
    return find(key)
        .orElseThrow(() -> whole.mistake("'" + key + "' is missing. Add it to " + place + "."));
  }

  /** What the reader makes of a key's value, or the fallback if the key is absent. */
  public <T> T getOr(String key, Function<YamlValue, T> reader, T fallback) {
    return has(key) ? reader.apply(get(key)) : fallback;
  }

  public @Nullable Double optionalPositive(String key, Dimension dimension) {
    return find(key).map(value -> value.positive(dimension)).orElse(null);
  }

  /** A mistake on the line of a key's value. */
  public InputException mistake(String key, String cause) {
    return get(key).mistake(cause);
  }

  /** Refuses keys that are known but make no sense beside the others. */
  public void refuse(String reason, String... keys) {
    for (String key : keys) {
      if (has(key)) {
        throw mistake(key, "'" + key + "' does not apply " + reason + ". Remove it.");
      }
    }
  }
}
