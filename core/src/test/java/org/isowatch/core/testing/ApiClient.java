package org.isowatch.core.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.time.Instant;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;

/** Talks to a dashboard on loopback as any other client would. */
public final class ApiClient {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final HttpClient http = HttpClient.newHttpClient();
  private final URI address;

  public ApiClient(URI address) {
    this.address = address;
  }

  public HttpResponse<byte[]> fetch(String path) {
    return http.sendAsync(
            HttpRequest.newBuilder(address.resolve(path)).build(),
            HttpResponse.BodyHandlers.ofByteArray())
        .join();
  }

  public int status(String path) {
    return fetch(path).statusCode();
  }

  public String text(String path) {
    return new String(fetch(path).body(), UTF_8);
  }

  /** A document under /api/v1/. */
  public JsonNode get(String path) {
    return parse(text("/api/v1/" + path));
  }

  /** Sends JSON to a route under /api/v1/, as the pages do. */
  public HttpResponse<String> post(String path, String json) {
    HttpRequest request =
        HttpRequest.newBuilder(address.resolve("/api/v1/" + path))
            .header("X-Requested-With", "isowatch")
            .header("Content-Type", "application/json")
            .POST(HttpRequest.BodyPublishers.ofString(json))
            .build();
    return http.sendAsync(request, HttpResponse.BodyHandlers.ofString()).join();
  }

  /** Opens the live push, with any headers as name and value, and hands over each message. */
  public WebSocket listen(String query, Consumer<JsonNode> listener, String... header) {
    WebSocket.Builder builder = http.newWebSocketBuilder();
    if (header.length > 0) {
      builder.header(header[0], header[1]);
    }
    StringBuilder message = new StringBuilder();
    return builder
        .buildAsync(
            URI.create("ws://" + address.getAuthority() + "/api/v1/live" + query),
            new WebSocket.Listener() {
              @Override
              public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
                message.append(part);
                if (last) {
                  listener.accept(parse(message.toString()));
                  message.setLength(0);
                }
                return WebSocket.Listener.super.onText(socket, part, last);
              }

              @Override
              public CompletionStage<?> onClose(WebSocket socket, int status, String reason) {
                System.err.println(
                    Instant.now() + " the live push was closed with " + status + " " + reason);
                return null;
              }

              @Override
              public void onError(WebSocket socket, Throwable failure) {
                System.err.println(Instant.now() + " the live push failed: " + failure);
              }
            })
        .join();
  }

  public static JsonNode parse(String json) {
    try {
      return MAPPER.readTree(json);
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
