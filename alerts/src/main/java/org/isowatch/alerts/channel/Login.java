package org.isowatch.alerts.channel;

import java.util.Map;
import org.isowatch.core.yaml.YamlMapping;
import org.jspecify.annotations.Nullable;

/** A user of a mail server or an MQTT broker. */
record Login(String user, Secret password) {

  /** Null if the entry names no user. */
  static @Nullable Login of(YamlMapping keys, Map<String, String> environment) {
    if (!keys.has("username")) {
      keys.refuse("without 'username'", "password", "password_env", "password_file");
      return null;
    }
    return new Login(keys.get("username").text(), Secret.of(keys, "password", environment));
  }
}
