package org.isowatch.ingest.source;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.yaml.YamlValue;

/** A host and a port from the agent file. The host is looked up anew at each use. */
public record Endpoint(String host, int port) {
  private static final Pattern FORM =
      Pattern.compile("([\\w.-]{1,253}|\\[[\\p{XDigit}:.]{2,45}])(?::(\\d{1,5}))?");

  /** Reads HOST or HOST:PORT. */
  public static Endpoint of(YamlValue value, int usualPort) {
    Matcher parts = FORM.matcher(value.text());
    if (parts.matches() && !parts.group(1).matches("\\d+")) {
      int port = parts.group(2) == null ? usualPort : Integer.parseInt(parts.group(2));
      if (port >= 1 && port <= 65_535) {
        return new Endpoint(parts.group(1), port);
      }
    }
    // The value is not quoted, as an address in another form may hold a password.
    throw value.mistake(
        "'" + value.key() + "' must be HOST or HOST:PORT, as in 192.0.2.7:" + usualPort + ".");
  }

  public InetSocketAddress resolve() throws IOException {
    return new InetSocketAddress(InetAddress.getByName(host), port);
  }

  @Override
  public String toString() {
    return host + ":" + port;
  }
}
