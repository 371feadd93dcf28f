package org.isowatch.compatibility;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** A receiver on loopback for the webhooks of two recipients, "engineer" and "chief". */
final class RecipientWebhooks implements AutoCloseable {
  private final HttpServer server;
  private final List<JsonNode> taken = new CopyOnWriteArrayList<>();

  private RecipientWebhooks(Predicate<String> takesFor) throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            JsonNode message = JsonTrees.MAPPER.readTree(exchange.getRequestBody());
            boolean takes = takesFor.test(message.get("recipient").asText());
            if (takes) {
              taken.add(message);
            }
            exchange.sendResponseHeaders(takes ? 204 : 503, -1);
          }
        });
    server.start();
  }

  static RecipientWebhooks takingAll() throws IOException {
    return new RecipientWebhooks(recipient -> true);
  }

  static RecipientWebhooks refusingTheChief() throws IOException {
    return new RecipientWebhooks("engineer"::equals);
  }

  /** The service's configuration that sends here. It writes the secret into a folder. */
  String deliveryConfig(Path folder) throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "a secret only for tests");
    return """
        delivery:
          channels:
            - {name: chat, kind: webhook, url: '%1$s', secret_file: '%2$s', merge: 0 s}
            - {name: sms, kind: webhook, url: '%1$s', secret_file: '%2$s', merge: 0 s}
          recipients:
            - {name: engineer, channel: chat, language: ru}
            - {name: chief, channel: sms}
        """
        .formatted("http://127.0.0.1:" + server.getAddress().getPort() + "/", secret);
  }

  List<JsonNode> taken() {
    return List.copyOf(taken);
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
