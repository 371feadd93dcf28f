package org.isowatch.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Range;

/** Describes what a command line accepts, and finds the changes that break a user's script. */
final class CommandOptions {
  private CommandOptions() {}

  /** By each command's full name: its options by each name, and its parameters by position. */
  static JsonNode describe(CommandSpec root) {
    ObjectNode commands = JsonTrees.MAPPER.createObjectNode();
    describe(root.name(), root, commands);
    return commands;
  }

  private static void describe(String name, CommandSpec command, ObjectNode commands) {
    ObjectNode arguments = commands.putObject(name);
    for (ArgSpec argument : command.args()) {
      keysOf(argument).forEach(key -> arguments.set(key, describe(argument)));
    }
    command
        .subcommands()
        .forEach(
            (word, subcommand) ->
                describe(name + " " + word, subcommand.getCommandSpec(), commands));
  }

  private static JsonNode describe(ArgSpec argument) {
    ObjectNode description =
        JsonTrees.MAPPER
            .createObjectNode()
            .put(
                "arity",
                argument.arity().min()
                    + ".."
                    + (argument.arity().isVariable() ? "*" : argument.arity().max()));
    if (argument.required()) {
      // A script meets the demand under any of the option's names.
      keysOf(argument).forEach(description.putArray("required_as")::add);
    }
    if (argument.isMultiValue()) {
      description.put("repeatable", true);
    }
    if (!argument.splitRegex().isEmpty()) {
      description.put("separator", argument.splitRegex());
    }
    description.put(
        "default",
        textOf(
            argument.defaultValue() != null ? argument.defaultValue() : argument.initialValue()));
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(description.putArray("values")::add);
    }
    return description;
  }

  private static List<String> keysOf(ArgSpec argument) {
    return argument instanceof OptionSpec option
        ? List.of(option.names())
        : List.of("parameter " + (((PositionalParamSpec) argument).index().min() + 1));
  }

  /** The same on every machine: no address of an array, and no path of the temporary folder. */
  private static String textOf(@Nullable Object value) {
    return Path.of(System.getProperty("java.io.tmpdir")).equals(value)
        ? "java.io.tmpdir"
        : Arrays.deepToString(new Object[] {value}).replaceAll("^\\[|]$", "");
  }

  static List<String> breaks(JsonNode released, JsonNode today) {
    List<String> breaks = new ArrayList<>();
    released.forEachEntry(
        (command, old) -> {
          JsonNode now = today.path(command);
          if (now.isMissingNode()) {
            breaks.add(command + ": is gone");
            return;
          }
          old.forEachEntry(
              (name, argument) ->
                  changesOf(argument, now.path(name))
                      .forEach(change -> breaks.add(command + " " + name + ": " + change)));
          now.forEachEntry(
              (name, argument) -> {
                if (argument.has("required_as") && !wasRequired(argument, old)) {
                  breaks.add(command + " " + name + ": is newly required");
                }
              });
        });
    return breaks;
  }

  private static boolean wasRequired(JsonNode argument, JsonNode oldArguments) {
    return JsonTrees.texts(argument.get("required_as")).stream()
        .anyMatch(key -> oldArguments.path(key).has("required_as"));
  }

  private static List<String> changesOf(JsonNode old, JsonNode now) {
    if (now.isMissingNode()) {
      return List.of("is gone");
    }
    List<String> changes = new ArrayList<>();
    Range oldArity = Range.valueOf(old.get("arity").asText());
    Range arity = Range.valueOf(now.get("arity").asText());
    // A flag that gains an optional value would swallow the parameter that follows it.
    if (!arity.contains(oldArity.min())
        || !arity.contains(oldArity.max())
        || (oldArity.max() == 0 && arity.max() > 0)) {
      changes.add("the arity was " + oldArity + ", is " + arity);
    }
    for (String key : List.of("default", "separator", "repeatable")) {
      if (old.has(key) && !old.get(key).equals(now.get(key))) {
        changes.add("'" + key + "' was " + old.get(key) + ", is " + now.get(key));
      }
    }
    if (now.has("values") && !old.has("values")) {
      changes.add("takes only " + now.get("values"));
    }
    Set<String> values = JsonTrees.texts(now.path("values"));
    JsonTrees.texts(old.path("values")).stream()
        .filter(value -> values.stream().noneMatch(value::equalsIgnoreCase))
        .forEach(value -> changes.add("lost the value " + value));
    return changes;
  }
}
