package org.isowatch.app.station;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.isowatch.core.yaml.YamlMapping;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.source.Endpoint;

/**
 * The broker's listener for remote stations. There is no way to open it without TLS and a login.
 *
 * @param address as stations reach it
 * @param listen where it binds, which differs behind a router that forwards the port
 */
public record TlsListener(Endpoint address, Endpoint listen) {
  /** The name of the listener, and of the setting that tells its plug-ins where the logins are. */
  public static final String LISTENER = "STATIONS";

  static final String KEYS_SETTING = "isowatch.station.keys";

  private static final int USUAL_PORT = 9094;

  /** Reads the section {@code stations} of the service's file. */
  public static TlsListener read(YamlValue section) {
    YamlMapping keys = section.mapping("address", "listen");
    Endpoint address = Endpoint.of(keys.get("address"), USUAL_PORT);
    if (Set.of("0.0.0.0", "[::]").contains(address.host())) {
      throw keys.get("address")
          .mistake(
              "'address' is the name by which stations reach this machine. Where to bind is 'listen'.");
    }
    return new TlsListener(
        address,
        keys.find("listen")
            .map(value -> Endpoint.of(value, address.port()))
            .orElse(new Endpoint("0.0.0.0", address.port())));
  }

  /** The broker's settings for this listener, given the folder of logins. */
  public Map<String, String> brokerSettings(Path folder) {
    String prefix = "listener.name." + LISTENER.toLowerCase(Locale.ROOT) + ".";
    String mechanism = prefix + StationKeys.MECHANISM.toLowerCase(Locale.ROOT) + ".";
    return Map.ofEntries(
        Map.entry(KEYS_SETTING, folder.toString()),
        Map.entry("authorizer.class.name", OwnTopicOnly.class.getName()),
        Map.entry("sasl.enabled.mechanisms", StationKeys.MECHANISM),
        Map.entry(mechanism + "sasl.jaas.config", ScramLoginModule.class.getName() + " required;"),
        Map.entry(mechanism + "sasl.server.callback.handler.class", KeyLookup.class.getName()),
        Map.entry(prefix + "ssl.keystore.type", "PKCS12"),
        Map.entry(prefix + "ssl.keystore.location", BrokerCertificate.storeIn(folder).toString()),
        Map.entry(prefix + "ssl.keystore.password", BrokerCertificate.STORE_PASSWORD),
        // The broker sets aside as much memory as a request announces, and some for each
        // connection.
        Map.entry("sasl.server.max.receive.size", "8192"),
        Map.entry("socket.request.max.bytes", Integer.toString(10 << 20)),
        Map.entry("queued.max.request.bytes", Integer.toString(100 << 20)),
        Map.entry(prefix + "max.connections", "2000"),
        Map.entry("max.connections.per.ip", "500"),
        Map.entry("max.connections.per.ip.overrides", "127.0.0.1:" + Integer.MAX_VALUE));
  }
}
