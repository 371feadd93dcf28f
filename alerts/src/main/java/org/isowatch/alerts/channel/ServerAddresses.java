package org.isowatch.alerts.channel;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** Reads where servers are. No mistake quotes the value, which may hold a password. */
final class ServerAddresses {
  private static final int HIGHEST_PORT = 65_535;

  private ServerAddresses() {}

  /** HOST or HOST:PORT, as a URI with just those parts. */
  static URI server(YamlValue value, int usualPort) {
    URI server =
        parse("//" + value.text())
            .filter(found -> found.getRawPath().isEmpty() && found.getRawQuery() == null)
            .orElseThrow(() -> value.mistake("'" + value.key() + "' must be HOST or HOST:PORT."));
    return server.getPort() < 0 ? URI.create(server + ":" + usualPort) : server;
  }

  /** A web address, given under the name itself or as a secret. */
  static URI web(YamlMapping keys, String name, Map<String, String> environment) {
    String advice =
        "must be an address that starts with https:// or http://, with no user name in it.";
    if (keys.has(name + "_env") || keys.has(name + "_file")) {
      keys.refuse("beside '" + name + "_env' or '" + name + "_file'", name);
      Secret secret = Secret.of(keys, name, environment);
      return web(secret.reveal().strip()).orElseThrow(() -> secret.mistake(advice));
    }
    YamlValue value = keys.get(name);
    return web(value.text()).orElseThrow(() -> value.mistake("'" + name + "' " + advice));
  }

  private static Optional<URI> web(String text) {
    return parse(text).filter(found -> String.valueOf(found.getScheme()).matches("(?i)https?"));
  }

  private static Optional<URI> parse(String text) {
    try {
      URI uri = new URI(text);
      boolean plain = uri.getRawUserInfo() == null && uri.getRawFragment() == null;
      boolean hasServer =
          uri.getHost() != null && uri.getPort() != 0 && uri.getPort() <= HIGHEST_PORT;
      return plain && hasServer ? Optional.of(uri) : Optional.empty();
    } catch (URISyntaxException malformed) {
      return Optional.empty();
    }
  }
}
