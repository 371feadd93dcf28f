package org.isowatch.app.origin;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.jspecify.annotations.Nullable;

/**
 * The {@code origins} section of the service's file. There is no default source.
 *
 * @param fdsn the address of an FDSN event service
 */
public record OriginSettings(@Nullable URI fdsn, @Nullable Path quakeMl) {
  /** A file's name counts from the folder of the service's file. */
  public static OriginSettings read(YamlValue section) {
    YamlMapping keys = section.mapping("fdsn", "quakeml");
    if (!keys.has("fdsn") && !keys.has("quakeml")) {
      throw section.mistake("'origins' needs 'fdsn', 'quakeml' or both.");
    }
    return new OriginSettings(
        keys.find("fdsn").map(OriginSettings::address).orElse(null),
        keys.find("quakeml")
            .map(value -> Path.of(value.file()).resolveSibling(value.text()))
            .orElse(null));
  }

  private static URI address(YamlValue value) {
    String advice =
        "'fdsn' must be an address that starts with https:// or http://, with no user name and no query.";
    try {
      URI address = new URI(value.text());
      if (!value.text().matches("(?i)https?://[^@?#]+")
          || address.getHost() == null
          || address.getPort() > 65_535) {
        throw value.mistake(advice);
      }
      return address;
    } catch (URISyntaxException malformed) {
      throw value.mistake(advice);
    }
  }
}
