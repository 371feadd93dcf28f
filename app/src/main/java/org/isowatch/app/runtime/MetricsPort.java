package org.isowatch.app.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.isowatch.core.json.Json;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.ingest.source.Endpoint;

/**
 * Serves {@code /metrics} and {@code /health} without a login, also where there is no dashboard.
 */
public final class MetricsPort implements AutoCloseable {
  private static final int USUAL_PORT = 9464;

  private final HttpServer server;
  private final ExecutorService threads =
      Executors.newFixedThreadPool(2, task -> new Thread(task, "isowatch-metrics"));

  private MetricsPort(HttpServer server) {
    this.server = server;
  }

  /** Opens the address that the key {@code metrics} of the service's file gives. */
  public static MetricsPort open(YamlValue setting, ServiceHealth health) {
    Endpoint address = Endpoint.of(setting, USUAL_PORT);
    // Or a client that never ends its request would keep a thread for good.
    System.getProperties().putIfAbsent("sun.net.httpserver.maxReqTime", "10");
    MetricsPort port;
    try {
      port = new MetricsPort(HttpServer.create(address.resolve(), 0));
    } catch (IOException failure) {
      throw setting.mistake("cannot listen on " + address + ": " + failure.getMessage() + ".");
    }
    port.server.createContext(
        "/metrics",
        exchange ->
            answer(exchange, 200, "text/plain; version=0.0.4; charset=utf-8", health.metrics()));
    port.server.createContext(
        "/health",
        exchange -> {
          boolean healthy = health.problems().isEmpty();
          answer(
              exchange,
              healthy ? 200 : 503,
              "application/json",
              Json.write(Map.of("healthy", healthy)));
        });
    port.server.setExecutor(port.threads);
    port.server.start();
    return port;
  }

  private static void answer(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    try (exchange) {
      byte[] body = text.getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", type);
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }

  @Override
  public void close() {
    server.stop(0);
    threads.shutdownNow();
  }
}
