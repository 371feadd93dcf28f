package org.isowatch.ingest.agent;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.apache.kafka.common.config.ConfigException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.errors.SslAuthenticationException;
import org.isowatch.core.input.InputException;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.input.Spelling;

/** Ordinary Kafka client properties, such as those for TLS and a login. They may hold secrets. */
public final class ClientProperties {
  public static final ClientProperties NONE = new ClientProperties(Map.of());

  private final Map<String, String> values;

  private ClientProperties(Map<String, String> values) {
    this.values = Map.copyOf(values);
  }

  /**
   * Reads a Java properties file.
   *
   * @throws InputException for a key that Kafka's clients do not know, or a value that they refuse
   */
  public static ClientProperties read(Path file) {
    Map<String, ConfigDef.ConfigKey> known = new HashMap<>(ProducerConfig.configDef().configKeys());
    known.putAll(ConsumerConfig.configDef().configKeys());
    Map<String, String> values = new HashMap<>();
    List<String> lines = InputFiles.text(file).lines().toList();
    for (int first = 0, last = 0; first < lines.size(); first = ++last) {
      while (last + 1 < lines.size() && isContinued(lines.get(first), lines.get(last))) {
        last++;
      }
      try {
        Properties one = new Properties();
        one.load(new StringReader(String.join("\n", lines.subList(first, last + 1))));
        for (String key : one.stringPropertyNames()) {
          String value = one.getProperty(key).strip();
          check(key, value, known);
          values.put(key, value);
        }
      } catch (IOException | IllegalArgumentException malformed) {
        throw InputException.at(
            file.toString(), first + 1, "a backslash starts an escape. In a path, write / for it.");
      } catch (InputException refused) {
        throw InputException.at(file.toString(), first + 1, String.valueOf(refused.getMessage()));
      }
    }
    if (values.isEmpty()) {
      throw InputException.at(file.toString(), 1, "the file holds no properties.");
    }
    return new ClientProperties(values);
  }

  private static boolean isContinued(String first, String last) {
    return !first.matches("\\s*[#!].*") && last.replace("\\\\", "").endsWith("\\");
  }

  /** Nothing that was typed is quoted unless it has the form of a key, as it may be a password. */
  private static void check(String key, String value, Map<String, ConfigDef.ConfigKey> known) {
    ConfigDef.ConfigKey definition = known.get(key);
    if (definition == null) {
      if (key.startsWith("config.providers")) {
        return;
      }
      String advice = Spelling.suggest(key, known.keySet());
      throw new InputException(
          advice.startsWith("Did")
              ? "unknown property '" + key + "'. " + advice
              : "this is no property of Kafka's clients. A value that goes on over several lines"
                  + " needs a backslash at the end of each but the last.");
    }
    try {
      Object parsed =
          value.contains("${") ? null : ConfigDef.parseType(key, value, definition.type);
      if (parsed != null && definition.validator != null) {
        definition.validator.ensureValid(key, parsed);
      }
    } catch (ConfigException invalid) {
      throw new InputException(invalid.getMessage() + ".", invalid);
    }
  }

  /** Lays these over a client's defaults. What isowatch relies on is to be set afterwards. */
  public void applyTo(Map<String, Object> settings) {
    settings.putAll(values);
  }

  /** Why a client could not be made or was turned away, in the words of the deepest cause. */
  public static String reasonFor(Throwable failure) {
    Throwable deepest = failure;
    while (deepest.getCause() != null && deepest.getCause().getMessage() != null) {
      deepest = deepest.getCause();
    }
    String reason = String.valueOf(deepest.getMessage()).replaceFirst("\\.$", "");
    if (failure instanceof SaslAuthenticationException) {
      return "the login is wrong, or has been ended (" + reason + ")";
    }
    return failure instanceof SslAuthenticationException
        ? "the TLS handshake failed (" + reason + ")"
        : deepest instanceof NoSuchFileException ? "there is no file " + reason : reason;
  }
}
