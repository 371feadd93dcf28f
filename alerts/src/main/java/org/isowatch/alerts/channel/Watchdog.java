package org.isowatch.alerts.channel;

import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import org.isowatch.core.yaml.YamlMapping;

/** An outside service that raises its own alarm when it is not called. */
public final class Watchdog {
  private final URI url;
  private final Http http = new Http(Duration.ofSeconds(10));

  public Watchdog(YamlMapping keys, Map<String, String> environment) {
    url = ServerAddresses.web(keys, "url", environment);
  }

  public void call() throws Undelivered, InterruptedException {
    http.exchange(HttpRequest.newBuilder(url)).requireSuccess();
  }
}
