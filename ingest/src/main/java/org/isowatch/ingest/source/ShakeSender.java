package org.isowatch.ingest.source;

import java.util.List;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;

/** One Raspberry Shake, with what its datagrams leave out. */
record ShakeSender(String host, StationCode station, String location, double rate) {

  static ShakeSender of(YamlValue value) {
    YamlMapping keys = value.mapping("address", "station", "location", "rate");
    YamlValue address = keys.get("address");
    if (!address.text().matches("[\\w.-]+|[\\p{XDigit}.]*(:[\\p{XDigit}.]*){2,7}")) {
      throw address.mistake("'address' must be the Shake's own address, without a port.");
    }
    return new ShakeSender(
        address.text(),
        StationCode.of(keys.get("station")),
        keys.getOr("location", ShakeSender::location, "00"),
        Setting.rate(keys.get("rate")));
  }

  private static String location(YamlValue value) {
    if (!value.text().matches("[A-Z0-9]{2}|--")) {
      throw value.mistake("'location' must be two capitals or digits, or -- for none.");
    }
    return value.text().replace("--", "");
  }

  boolean clashesWith(ShakeSender other) {
    return host.equals(other.host)
        || (station.equals(other.station) && location.equals(other.location));
  }

  Recording recordingOf(ShakeDatagram datagram) {
    String channel = station + "." + location + "." + datagram.channel();
    return Recording.measured(
        List.of(new Trace(channel, datagram.start(), rate, datagram.counts(), null)));
  }
}
