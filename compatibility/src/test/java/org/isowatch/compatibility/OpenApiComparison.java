package org.isowatch.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the changes to an OpenAPI document that break a client. The openapi-diff library (2.1.7)
 * cannot do this job: in a document of OpenAPI 3.1 it misses a changed type.
 */
final class OpenApiComparison {
  private static final List<String> ROLES = List.of("none", "viewer", "operator", "admin");
  private static final List<String> UPPER_BOUNDS = List.of("maximum", "maxLength", "maxItems");
  private static final List<String> LOWER_BOUNDS = List.of("minimum", "minLength", "minItems");

  private enum Direction {
    REQUEST,
    RESPONSE
  }

  private final JsonNode released;
  private final JsonNode today;
  private final List<String> breaks = new ArrayList<>();

  private OpenApiComparison(JsonNode released, JsonNode today) {
    this.released = released;
    this.today = today;
  }

  static List<String> breaks(JsonNode released, JsonNode today) {
    OpenApiComparison comparison = new OpenApiComparison(released, today);
    comparison.compareDocuments();
    return comparison.breaks;
  }

  private void compareDocuments() {
    compareEach(
        "",
        released.path("paths"),
        today.path("paths"),
        (route, old, now) -> compareEach(route + " ", old, now, this::compareOperation));
    String logins = "/components/securitySchemes";
    compareEach(
        "login ",
        released.at(logins),
        today.at(logins),
        (login, old, now) ->
            Stream.of("type", "scheme", "in", "name")
                .forEach(key -> requireSame(login, key, old, now)));
  }

  private void compareOperation(String place, JsonNode old, JsonNode now) {
    String role = now.path("x-role").asText();
    if (!ROLES.subList(0, ROLES.indexOf(old.path("x-role").asText()) + 1).contains(role)) {
      breaks.add(place + ": needs the role " + role);
    }
    JsonNode oldParameters = parametersOf(released, old);
    JsonNode parameters = parametersOf(today, now);
    parameters.forEachEntry(
        (name, parameter) ->
            refuseNewDemand(place + " " + name, oldParameters.path(name), parameter));
    compareEach(
        place + " ",
        oldParameters,
        parameters,
        (parameter, was, is) ->
            compareSchema(parameter, was.path("schema"), is.path("schema"), Direction.REQUEST));

    JsonNode oldBody = resolve(released, old.path("requestBody"));
    JsonNode body = resolve(today, now.path("requestBody"));
    refuseNewDemand(place + " body", oldBody, body);
    compareContent(place + " body", oldBody, body, Direction.REQUEST);

    compareEach(
        place + " ",
        old.path("responses"),
        now.path("responses"),
        (response, was, is) -> compareContent(response, was, is, Direction.RESPONSE));
  }

  private static JsonNode parametersOf(JsonNode document, JsonNode operation) {
    ObjectNode byName = JsonTrees.MAPPER.createObjectNode();
    for (JsonNode entry : operation.path("parameters")) {
      JsonNode parameter = resolve(document, entry);
      byName.set(parameter.path("in").asText() + " " + parameter.path("name").asText(), parameter);
    }
    return byName;
  }

  private void compareContent(String place, JsonNode old, JsonNode now, Direction direction) {
    compareEach(
        place + " ",
        old.path("content"),
        now.path("content"),
        (media, was, is) ->
            compareSchema(media + " $", was.path("schema"), is.path("schema"), direction));
  }

  private void compareSchema(
      String place, JsonNode oldSchema, JsonNode newSchema, Direction direction) {
    JsonNode old = flatten(released, oldSchema);
    JsonNode now = flatten(today, newSchema);
    Set<String> oldTypes = JsonTrees.texts(old.path("type"));
    Set<String> types = JsonTrees.texts(now.path("type"));
    boolean widened = direction == Direction.REQUEST && types.containsAll(oldTypes);
    if (!oldTypes.isEmpty() && !types.equals(oldTypes) && !widened) {
      breaks.add(place + ": the type was " + oldTypes + ", is " + types);
    }
    requireSame(place, "format", old, now);
    reportMissing(place + ": lost the value ", old.path("enum"), now.path("enum"));
    if (direction == Direction.REQUEST) {
      compareDemands(place, old, now);
    } else {
      reportMissing(place + ": may lack ", old.path("required"), now.path("required"));
    }
    compareEach(
        place + ".",
        old.path("properties"),
        now.path("properties"),
        (property, was, is) -> compareSchema(property, was, is, direction));
    for (String elements : List.of("items", "additionalProperties")) {
      if (old.has(elements)) {
        compareSchema(place + "[]", old.get(elements), now.path(elements), direction);
      }
    }
  }

  private void compareDemands(String place, JsonNode old, JsonNode now) {
    reportMissing(place + ": newly requires ", now.path("required"), old.path("required"));
    requireSame(place, "default", old, now);
    requireSame(place, "pattern", old, now);
    Stream.of(
            Stream.of("enum", "pattern").filter(key -> now.has(key) && !old.has(key)),
            UPPER_BOUNDS.stream()
                .filter(
                    key ->
                        now.path(key).asDouble(Double.MAX_VALUE)
                            < old.path(key).asDouble(Double.MAX_VALUE)),
            LOWER_BOUNDS.stream()
                .filter(
                    key ->
                        now.path(key).asDouble(-Double.MAX_VALUE)
                            > old.path(key).asDouble(-Double.MAX_VALUE)))
        .flatMap(keys -> keys)
        .forEach(key -> breaks.add(place + ": has a stricter " + key));
  }

  /**
   * One schema with all that a reference or its alternatives allow, and its types as a list. This
   * is exact for the API's uses: allOf extends an object, and oneOf adds null.
   */
  private static JsonNode flatten(JsonNode document, JsonNode schema) {
    ObjectNode flat = JsonTrees.MAPPER.createObjectNode();
    addTo(flat, document, schema);
    return flat;
  }

  private static void addTo(ObjectNode flat, JsonNode document, JsonNode schema) {
    schema.forEachEntry(
        (key, value) -> {
          switch (key) {
            case "$ref" -> addTo(flat, document, resolve(document, schema));
            case "allOf", "oneOf", "anyOf" -> value.forEach(part -> addTo(flat, document, part));
            case "type", "enum", "required" ->
                (value.isArray() ? value.valueStream() : Stream.of(value))
                    .forEach(flat.withArrayProperty(key)::add);
            case "properties" -> value.forEachEntry(flat.withObjectProperty(key)::set);
            default -> flat.set(key, value);
          }
        });
  }

  private static JsonNode resolve(JsonNode document, JsonNode node) {
    return node.has("$ref") ? document.at(node.get("$ref").asText().substring(1)) : node;
  }

  private interface EntryComparison {
    void compare(String place, JsonNode old, JsonNode now);
  }

  /** Reports each key that is gone, and compares the values of the rest. */
  private void compareEach(String prefix, JsonNode old, JsonNode now, EntryComparison comparison) {
    old.forEachEntry(
        (key, value) -> {
          if (now.has(key)) {
            comparison.compare(
                prefix + key, resolve(released, value), resolve(today, now.get(key)));
          } else {
            breaks.add(prefix + key + ": is gone");
          }
        });
  }

  private void refuseNewDemand(String place, JsonNode old, JsonNode now) {
    if (now.path("required").asBoolean() && !old.path("required").asBoolean()) {
      breaks.add(place + ": is newly required");
    }
  }

  private void requireSame(String place, String key, JsonNode old, JsonNode now) {
    if (old.has(key) && !old.get(key).equals(now.get(key))) {
      breaks.add(place + ": the " + key + " was " + old.get(key) + ", is " + now.get(key));
    }
  }

  private void reportMissing(String message, JsonNode wanted, JsonNode found) {
    Set<String> missing = JsonTrees.texts(wanted);
    missing.removeAll(JsonTrees.texts(found));
    missing.forEach(value -> breaks.add(message + value));
  }
}
