package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.testing.ApiClient;

/** The far end of a webhook, on loopback. */
final class WebhookServer implements AutoCloseable {
  volatile Predicate<JsonNode> takes = body -> true;

  private final HttpServer server;

  /** Hands over each body that it takes, and answers 503 to the others. */
  WebhookServer(Consumer<JsonNode> taken) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            JsonNode body =
                ApiClient.parse(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
            boolean welcome = takes.test(body);
            if (welcome) {
              taken.accept(body);
            }
            exchange.sendResponseHeaders(welcome ? 204 : 503, -1);
          }
        });
    server.start();
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
  }

  /** Writes a file for {@code serve --config}, with a recipient for each set of keys. */
  Path config(Path folder, String... recipients) throws IOException {
    Files.writeString(folder.resolve("secret"), "a secret of some length");
    return Files.writeString(
        folder.resolve("service.yaml"),
        """
        delivery:
          channels: [{name: hook, kind: webhook, url: '%s', secret_file: secret}]
          recipients: [%s]
        """
            .formatted(
                address(),
                Stream.of(recipients)
                    .map(keys -> "{channel: hook, kinds: structural, " + keys + "}")
                    .collect(Collectors.joining(", "))));
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
