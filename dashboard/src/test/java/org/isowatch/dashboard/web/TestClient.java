package org.isowatch.dashboard.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.isowatch.core.json.Json;
import org.isowatch.core.testing.ApiClient;

/**
 * A client of a {@link TestServer}. It writes HTTP by hand, as the JDK's client will not set Host.
 */
public record TestClient(Supplier<URI> address, Map<String, String> headers) {
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final int TIMEOUT_MILLIS = 60_000;

  record Answer(int status, List<String> head, String body) {
    static Answer of(byte[] bytes) {
      String[] parts = new String(bytes, UTF_8).split("\r\n\r\n", 2);
      return new Answer(
          Integer.parseInt(parts[0].split(" ", 3)[1]), parts[0].lines().toList(), parts[1]);
    }

    List<String> all(String name) {
      return head.stream()
          .filter(line -> line.regionMatches(true, 0, name + ":", 0, name.length() + 1))
          .map(line -> line.substring(name.length() + 1).strip())
          .toList();
    }

    String header(String name) {
      return String.join("\n", all(name));
    }

    /** The cookie as a browser sends it back. */
    String cookie(String name) {
      return all("Set-Cookie").stream()
          .filter(line -> line.startsWith(name))
          .findFirst()
          .orElseThrow()
          .replaceFirst(";.*", "");
    }

    JsonNode json() {
      return ApiClient.parse(body);
    }
  }

  /** What a WebSocket has heard, and the code with which it was closed. */
  static final class LiveListener implements WebSocket.Listener {
    final List<String> heard = new CopyOnWriteArrayList<>();
    final CompletableFuture<Integer> closed = new CompletableFuture<>();
    private final StringBuilder message = new StringBuilder();

    @Override
    public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
      message.append(part);
      if (last) {
        heard.add(message.toString());
        message.setLength(0);
      }
      return WebSocket.Listener.super.onText(socket, part, last);
    }

    @Override
    public CompletionStage<?> onClose(WebSocket socket, int code, String reason) {
      closed.complete(code);
      return null;
    }

    @Override
    public void onError(WebSocket socket, Throwable failure) {
      closed.completeExceptionally(failure);
    }

    void awaitText(String text) {
      await()
          .failFast(
              () -> {
                if (closed.isCompletedExceptionally()) {
                  closed.join();
                }
              })
          .pollInterval(Duration.ofMillis(5))
          .atMost(Duration.ofMillis(TIMEOUT_MILLIS))
          .until(() -> heard.stream().anyMatch(each -> each.contains(text)));
    }

    int awaitClose() {
      return closed.orTimeout(TIMEOUT_MILLIS, TimeUnit.MILLISECONDS).join();
    }
  }

  TestClient with(String header, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(header, value);
    return new TestClient(address, more);
  }

  TestClient fromOwnPage() {
    return with("X-Requested-With", "isowatch");
  }

  Answer logIn(String name, String password) {
    return fromOwnPage()
        .send("POST", "/api/v1/login", Json.write(Map.of("name", name, "password", password)));
  }

  TestClient loggedInAs(String name) {
    return with("Cookie", logIn(name, TestServer.PASSWORD).cookie("isowatch_session"));
  }

  Answer get(String path) {
    return send("GET", path, "");
  }

  Answer send(String method, String path, String body) {
    try (Socket socket = connect()) {
      return over(socket, method, path, body);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Answer over(Socket socket, String method, String path, String body) throws IOException {
    socket.getOutputStream().write(with("Connection", "close").request(method, path, body));
    return Answer.of(socket.getInputStream().readAllBytes());
  }

  public Socket connect() throws IOException {
    Socket socket = new Socket();
    // Small, so that a client that stops reading is soon felt.
    socket.setReceiveBufferSize(64 << 10);
    socket.setSoTimeout(TIMEOUT_MILLIS);
    socket.connect(new InetSocketAddress(address.get().getHost(), address.get().getPort()));
    return socket;
  }

  public byte[] request(String method, String path, String body) {
    Map<String, String> all = new HashMap<>(headers);
    all.putIfAbsent("Host", address.get().getAuthority());
    all.put("Content-Length", Integer.toString(body.getBytes(UTF_8).length));
    StringBuilder text = new StringBuilder(method + " " + path + " HTTP/1.1\r\n");
    all.forEach((name, value) -> text.append(name).append(": ").append(value).append("\r\n"));
    return text.append("\r\n").append(body).toString().getBytes(UTF_8);
  }

  /** Asks for a WebSocket, reads as far as the status, and returns that. */
  int upgrade(Socket socket, String path) throws IOException {
    socket
        .getOutputStream()
        .write(
            with("Connection", "Upgrade")
                .with("Upgrade", "websocket")
                .with("Sec-WebSocket-Version", "13")
                .with("Sec-WebSocket-Key", Base64.getEncoder().encodeToString(new byte[16]))
                .request("GET", path, ""));
    return Integer.parseInt(new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9));
  }

  /** Returns once the first message has come. */
  LiveListener listen(String query) {
    LiveListener listener = new LiveListener();
    WebSocket.Builder builder = HTTP.newWebSocketBuilder();
    headers.forEach(builder::header);
    builder
        .buildAsync(
            URI.create("ws://" + address.get().getAuthority() + "/api/v1/live" + query), listener)
        .join();
    listener.awaitText("fleet");
    return listener;
  }
}
