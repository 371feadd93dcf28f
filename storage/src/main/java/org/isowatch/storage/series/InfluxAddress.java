package org.isowatch.storage.series;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/** An InfluxDB server and a database on it, with a login if it needs one. */
public record InfluxAddress(
    String server, String database, String user, @Nullable String password) {
  private static final Pattern FORM =
      Pattern.compile(
          "(https?://(?:[A-Za-z0-9][A-Za-z0-9.-]*|\\[[0-9a-fA-F:]+])(?::\\d{1,5})?)(?:/([A-Za-z0-9_-]*))?");

  /** From {@code http://HOST:PORT[/DATABASE]}, and the variables that hold the login. */
  public static InfluxAddress parse(String url, Map<String, String> environment) {
    Matcher parts = FORM.matcher(url);
    if (!parts.matches()) {
      throw new InputException(
          "--influx must be like http://127.0.0.1:8086/isowatch. A login goes in ISOWATCH_INFLUX_USER and ISOWATCH_INFLUX_PASSWORD.");
    }
    return new InfluxAddress(
        parts.group(1),
        parts.group(2) == null || parts.group(2).isEmpty() ? "isowatch" : parts.group(2),
        environment.getOrDefault("ISOWATCH_INFLUX_USER", "isowatch"),
        environment.get("ISOWATCH_INFLUX_PASSWORD"));
  }

  @Override
  public String toString() {
    return server + "/" + database;
  }
}
