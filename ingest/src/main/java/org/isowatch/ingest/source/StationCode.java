package org.isowatch.ingest.source;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isowatch.core.yaml.YamlValue;

/** The SEED codes of a station, written NET.STA. */
public record StationCode(String network, String station) {
  private static final Pattern FORM = Pattern.compile("([A-Z0-9]{1,8})[._]([A-Z0-9]{1,8})");

  public static StationCode of(YamlValue value) {
    Matcher codes = FORM.matcher(value.text().toUpperCase(Locale.ROOT));
    if (!codes.matches()) {
      throw value.mistake(
          "a station is its network and station codes, as in KR.HOSP, not '" + value.text() + "'.");
    }
    return new StationCode(codes.group(1), codes.group(2));
  }

  @Override
  public String toString() {
    return network + "." + station;
  }
}
