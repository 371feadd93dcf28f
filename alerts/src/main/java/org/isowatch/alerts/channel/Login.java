package org.isowatch.alerts.channel;

import java.util.Map;
import java.util.Optional;
import org.isowatch.core.yaml.YamlMapping;

/** A user of a mail server or an MQTT broker. */
record Login(String user, Secret password) {

  /** Empty if the entry names no user. */
  static Optional<Login> of(YamlMapping keys, Map<String, String> environment) {
    if (!keys.has("username")) {
      keys.refuse("without 'username'", "password", "password_env", "password_file");
      return Optional.empty();
    }
    return Optional.of(
        new Login(keys.get("username").text(), Secret.of(keys, "password", environment)));
  }
}
