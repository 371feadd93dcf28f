package org.isowatch.core.waveform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.input.InputException;

/**
 * Channel names as miniSEED 3 source identifiers, which are URIs: {@code FDSN:KR_HOSP_00_H_N_E} for
 * a SEED name, and {@code isowatch:ROOF.X} for any other.
 */
final class SourceIdentifier {
  private static final String OWN_SCHEME = "isowatch:";
  private static final Pattern FDSN = Pattern.compile("FDSN:([^_]*)_([^_]*)_([^_]*)_(.)_(.)_(.)");

  private static final int MOST_REMEMBERED = 100_000;

  /** Each channel's identifier comes ten times a second, and parsing it was most of decoding. */
  private static final Map<String, String> CHANNELS = new ConcurrentHashMap<>();

  private SourceIdentifier() {}

  static String of(String channel) {
    return SeedId.parse(channel)
        .map(SourceIdentifier::fdsn)
        .orElseGet(() -> OWN_SCHEME + URLEncoder.encode(channel, UTF_8));
  }

  private static String fdsn(SeedId id) {
    String bandSourceSubsource = String.join("_", id.channel().split(""));
    return "FDSN:"
        + String.join("_", id.network(), id.station(), id.location(), bandSourceSubsource);
  }

  static String channelOf(String identifier) {
    String known = CHANNELS.get(identifier);
    if (known != null) {
      return known;
    }
    if (CHANNELS.size() >= MOST_REMEMBERED) {
      CHANNELS.clear();
    }
    return CHANNELS.computeIfAbsent(identifier, SourceIdentifier::parse);
  }

  private static String parse(String identifier) {
    if (identifier.startsWith(OWN_SCHEME)) {
      try {
        return URLDecoder.decode(identifier.substring(OWN_SCHEME.length()), UTF_8);
      } catch (IllegalArgumentException broken) {
        throw new InputException("its identifier is not a valid URI", broken);
      }
    }
    Matcher codes = FDSN.matcher(identifier);
    return codes.matches() ? codes.replaceFirst("$1.$2.$3.$4$5$6") : identifier;
  }
}
