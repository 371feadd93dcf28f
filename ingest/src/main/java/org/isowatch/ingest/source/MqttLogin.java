package org.isowatch.ingest.source;

import java.util.Map;
import java.util.Optional;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.isowatch.core.input.InputFiles;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** A user of an MQTT broker. Not a record, whose text would show the password. */
final class MqttLogin {
  private final String user;
  private final String password;

  private MqttLogin(String user, String password) {
    this.user = user;
    this.password = password;
  }

  /** Empty if the entry names no user. */
  static Optional<MqttLogin> of(YamlMapping keys, Map<String, String> environment) {
    if (!keys.has("username")) {
      keys.refuse("without 'username'", "password_env", "password_file");
      return Optional.empty();
    }
    return Optional.of(new MqttLogin(keys.get("username").text(), password(keys, environment)));
  }

  private static String password(YamlMapping keys, Map<String, String> environment) {
    if (keys.has("password_file")) {
      keys.refuse("beside 'password_file'", "password_env");
      return InputFiles.text(Setting.path(keys.get("password_file")))
          .lines()
          .findFirst()
          .orElse("");
    }
    YamlValue variable =
        keys.find("password_env")
            .orElseThrow(
                () ->
                    keys.get("username")
                        .mistake("'username' needs 'password_env' or 'password_file'."));
    String password = environment.get(variable.text());
    if (password == null) {
      // The name is not quoted, in case the password itself was typed there.
      throw variable.mistake("the environment has no variable of the name in 'password_env'.");
    }
    return password;
  }

  void applyTo(MqttConnectOptions options) {
    options.setUserName(user);
    options.setPassword(password.toCharArray());
  }
}
