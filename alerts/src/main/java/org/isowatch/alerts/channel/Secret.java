package org.isowatch.alerts.channel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** A value from the environment or a file. Not a record, whose text would show it. */
final class Secret {
  private final String value;
  private final YamlValue source;

  private Secret(String value, YamlValue source) {
    this.value = value;
    this.source = source;
  }

  /** Reads what {@code NAME_env} or {@code NAME_file} points to. */
  static Secret of(YamlMapping keys, String name, Map<String, String> environment) {
    String inFile = name + "_file";
    String inVariable = name + "_env";
    if (keys.has(name)) {
      throw keys.get(name)
          .mistake(
              "a secret does not belong in this file. Use '%s' or '%s'."
                  .formatted(inVariable, inFile));
    }
    if (keys.has(inFile)) {
      keys.refuse("beside '" + inFile + "'", inVariable);
      return filled(firstLine(keys.get(inFile)), keys.get(inFile));
    }
    if (!keys.has(inVariable)) {
      throw keys.whole().mistake("'" + inVariable + "' or '" + inFile + "' is missing. Add one.");
    }
    YamlValue variable = keys.get(inVariable);
    String value = environment.get(variable.text());
    if (value == null) {
      // Neither this name nor a file's is quoted, in case the secret itself was typed there.
      throw variable.mistake(
          "the environment has no variable of the name in '" + inVariable + "'.");
    }
    return filled(value, variable);
  }

  private static String firstLine(YamlValue path) {
    String name = path.text();
    try {
      Path file = Path.of(path.file()).resolveSibling(name);
      return InputFiles.text(file).lines().findFirst().orElse("");
    } catch (InputException | InvalidPathException unreadable) {
      throw path.mistake(
          "cannot read the file that '%s' names. Check its path and who may read it."
              .formatted(path.key()));
    }
  }

  private static Secret filled(String value, YamlValue source) {
    Secret secret = new Secret(value, source);
    if (value.isBlank()) {
      throw secret.mistake("is empty.");
    }
    return secret;
  }

  String reveal() {
    return value;
  }

  /** Another party's words, which may echo the secret, without it. */
  String hideIn(String text) {
    String bare = value.strip();
    return text.replace(bare, "…").replace(URLEncoder.encode(bare, UTF_8), "…");
  }

  InputException mistake(String cause) {
    return source.mistake("the value behind '" + source.key() + "' " + cause);
  }
}
