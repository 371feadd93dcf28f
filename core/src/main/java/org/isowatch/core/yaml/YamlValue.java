package org.isowatch.core.yaml;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isowatch.core.input.Decimals;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.Limits;
import org.isowatch.core.input.Spelling;
import org.isowatch.core.json.Json;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A value in a YAML file that knows its key and line. Scalars are read from their text, so the
 * network code NO and the location 00 stay as they were typed.
 */
public record YamlValue(String file, String key, Node node) {

  private static final long MEMORY_PER_NODE = 500;

  /** Parses a file that is not a building file, and so needs other advice if it is empty. */
  public static YamlValue parse(String file, String text, String adviceIfEmpty) {
    if (text.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"))) {
      throw InputException.at(file, 1, "the file is empty. " + adviceIfEmpty);
    }
    return parse(file, text);
  }

  public static YamlValue parse(String file, String text) {
    try {
      requireWithinLimits(file, text);
      Optional<Node> root =
          new Compose(LoadSettings.builder().build()).composeString(text.replace('\u00A0', ' '));
      if (root.isEmpty()) {
        throw InputException.at(file, 1, "the file is empty. Start one with 'isowatch init'.");
      }
      return new YamlValue(file, "the file", root.get());
    } catch (MarkedYamlEngineException broken) {
      String problem = "not valid YAML: " + broken.getProblem();
      throw InputException.at(
          file,
          lineOf(broken.getProblemMark()),
          problem + ". Indent with spaces, close every bracket, and quote text that holds ': '.");
    } catch (YamlEngineException broken) {
      throw new InputException(file + ": not valid YAML: " + broken.getMessage(), broken);
    }
  }

  /** Composing recurses, so the depth is measured first, on the flat stream of events. */
  private static void requireWithinLimits(String file, String text) {
    if (text.length() > Limits.YAML_CHARACTERS) {
      throw new InputException(
          file + ": longer than the limit of " + Limits.YAML_CHARACTERS + " characters");
    }
    int depth = 0;
    long memory = 0;
    for (var event :
        new Parse(LoadSettings.builder().build()).parseString(text.replace('\u00A0', ' '))) {
      if (event instanceof CollectionStartEvent && ++depth > Limits.DOCUMENT_DEPTH) {
        throw InputException.at(
            file,
            lineOf(event.getStartMark()),
            "nested deeper than the limit of " + Limits.DOCUMENT_DEPTH + " levels");
      }
      if (event instanceof CollectionEndEvent) {
        depth--;
      }
      memory += MEMORY_PER_NODE;
      Limits.requireMemory(file, memory);
    }
  }

  private static int lineOf(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }

  public InputException mistake(String cause) {
    return InputException.at(file, lineOf(node.getStartMark()), cause);
  }

  public YamlMapping mapping(String... allowedKeys) {
    return YamlMapping.of(this, List.of(allowedKeys));
  }

  public List<YamlValue> list() {
    if (!(node instanceof SequenceNode sequence)) {
      throw mistake("'" + key + "' must be a list. Start each entry with '- '.");
    }
    return sequence.getValue().stream().map(item -> new YamlValue(file, key, item)).toList();
  }

  /** Two values, written either as {@code [a, b]} or with their keys. */
  public List<YamlValue> pair(String firstKey, String secondKey) {
    if (!isList()) {
      YamlMapping pair = mapping(firstKey, secondKey);
      return List.of(pair.get(firstKey), pair.get(secondKey));
    }
    if (list().size() != 2) {
      throw mistake(
          "each entry of '%s' must be [%s, %s]. Write decimals with a point."
              .formatted(key, firstKey, secondKey));
    }
    return list();
  }

  public boolean isList() {
    return node instanceof SequenceNode;
  }

  public String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw mistake("'" + key + "' must be a single value. Quote it if it holds brackets.");
    }
    if (scalar.getValue().isBlank()) {
      throw mistake("'" + key + "' has no value. Give one, or remove the key.");
    }
    return scalar.getValue().strip();
  }

  /** One of the words, in any letter case; returns it as the list spells it. */
  public String oneOf(List<String> words) {
    String word = text();
    for (String each : words) {
      if (each.equalsIgnoreCase(word)) {
        return each;
      }
    }
    throw mistake("'" + key + "' cannot be '" + word + "'. " + Spelling.suggest(word, words));
  }

  public <E extends Enum<E>> E choice(E[] values) {
    List<String> words = Stream.of(values).map(Json::wordFor).toList();
    return values[words.indexOf(oneOf(words))];
  }

  /** A number without a unit, between bounds that are both allowed. */
  public double number(double least, double most) {
    double value =
        Decimals.parse(text())
            .orElseThrow(
                () -> mistake("'" + key + "' must be a plain number, not '" + text() + "'."));
    if (value < least || value > most) {
      throw outside(Decimals.format(least, 6), Decimals.format(most, 6));
    }
    return value;
  }

  /** A number with its unit, in SI. */
  public double quantity(Dimension dimension) {
    Quantity quantity = Quantity.of(this);
    if (quantity.unit().isEmpty()) {
      String example = text() + " " + Unit.symbols(dimension).get(0);
      throw mistake(
          "'%s' needs a unit, as in '%s'. Units of %s: %s."
              .formatted(key, example, dimension, String.join(", ", Unit.symbols(dimension))));
    }
    return unit(quantity.unit(), dimension).toSi(quantity.number());
  }

  /** A quantity between bounds, which are in the given unit and are both allowed. */
  public double quantity(double least, double most, Unit unit) {
    double value = quantity(unit.dimension());
    if (value < unit.toSi(least) || value > unit.toSi(most)) {
      throw outside(unit.format(unit.toSi(least)), unit.format(unit.toSi(most)));
    }
    return value;
  }

  public double positive(Dimension dimension) {
    double value = quantity(dimension);
    if (value <= 0) {
      throw mistake("'" + key + "' must be more than zero, not " + text() + ".");
    }
    return value;
  }

  public Unit unit(String symbol, Dimension dimension) {
    Unit unit = Unit.find(symbol).orElse(null);
    if (unit == null || unit.dimension() != dimension) {
      throw mistake(
          "'%s' in '%s' is not a unit of %s. Use one of: %s."
              .formatted(symbol, key, dimension, String.join(", ", Unit.symbols(dimension))));
    }
    return unit;
  }

  private InputException outside(String least, String most) {
    return mistake(
        "'%s' is %s. It must lie between %s and %s; check the number and its unit."
            .formatted(key, text(), least, most));
  }
}
