package org.isowatch.app.station;

import java.nio.file.Path;
import java.util.Map;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.source.Endpoint;

/**
 * The broker's listener for remote stations.
 *
 * @deprecated use {@link TlsListener}
 */
@Deprecated
public record Door(Endpoint address, Endpoint listen) {
  public static final String LISTENER = TlsListener.LISTENER;

  public static Door read(YamlValue section) {
    TlsListener read = TlsListener.read(section);
    return new Door(read.address(), read.listen());
  }

  public Map<String, String> brokerSettings(Path folder) {
    return new TlsListener(address, listen).brokerSettings(folder);
  }
}
