package org.isowatch.compatibility;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** JSON as plain trees, read without the product's own settings. */
final class JsonTrees {
  static final ObjectMapper MAPPER = new ObjectMapper();

  /** Relative. Some numbers are computed again on reading, and JDKs may round them differently. */
  private static final double TOLERANCE = 1e-12;

  private JsonTrees() {}

  static JsonNode parse(String text) {
    try {
      return MAPPER.readTree(text);
    } catch (JsonProcessingException broken) {
      throw new UncheckedIOException(broken);
    }
  }

  static JsonNode read(Path file) throws IOException {
    return parse(Files.readString(file));
  }

  static void write(Path file, JsonNode document) throws IOException {
    Files.writeString(file, document.toPrettyString() + "\n");
  }

  static Set<String> texts(JsonNode array) {
    return array.valueStream().map(JsonNode::asText).collect(Collectors.toCollection(TreeSet::new));
  }

  /** Each value of the first document that the second has lost or changed. New keys are allowed. */
  static List<String> losses(String place, JsonNode released, JsonNode today) {
    List<String> losses = new ArrayList<>();
    if (released.isObject() && today.isObject()) {
      released.forEachEntry(
          (key, value) -> losses.addAll(losses(place + "." + key, value, today.path(key))));
    } else if (released.isArray() && today.isArray() && released.size() == today.size()) {
      for (int index = 0; index < released.size(); index++) {
        losses.addAll(losses(place + "[" + index + "]", released.get(index), today.get(index)));
      }
    } else if (!released.equals(today) && !isRoundedAlike(released, today)) {
      losses.add(place + ": was " + summary(released) + ", is " + summary(today));
    }
    return losses;
  }

  private static boolean isRoundedAlike(JsonNode released, JsonNode today) {
    return released.isDouble()
        && today.isDouble()
        && Math.abs(released.asDouble() - today.asDouble())
            <= TOLERANCE * Math.abs(released.asDouble());
  }

  private static String summary(JsonNode value) {
    return switch (value.getNodeType()) {
      case MISSING -> "missing";
      case ARRAY -> "a list of " + value.size();
      case OBJECT -> "an object";
      default -> value.toString();
    };
  }
}
