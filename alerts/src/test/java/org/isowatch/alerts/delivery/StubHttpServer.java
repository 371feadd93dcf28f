package org.isowatch.alerts.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.isowatch.core.testing.ApiClient;

/** A web server on loopback that can fail, stall and answer 429. */
final class StubHttpServer implements AutoCloseable {
  static final Reply OK = new Reply(200, "{\"ok\":true}", null);
  static final Reply DOWN = new Reply(503, "", null);
  static final Reply STALL = new Reply(0, "", null);
  static final Reply ENDLESS = new Reply(202, "It never ends", null);

  record Reply(int status, String body, String retryAfter) {}

  record Request(String path, Headers headers, String body, int status) {
    JsonNode json() {
      return ApiClient.parse(body);
    }
  }

  final List<Request> requests = new CopyOnWriteArrayList<>();
  volatile Function<String, Reply> policy = body -> OK;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final CountDownLatch released = new CountDownLatch(1);
  private final HttpServer server;

  StubHttpServer() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 64);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    server.setExecutor(threads);
    server.createContext("/", this::answer);
    server.start();
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
      Reply reply = policy.apply(body);
      requests.add(
          new Request(
              exchange.getRequestURI().getPath(),
              exchange.getRequestHeaders(),
              body,
              reply.status()));
      if (reply.equals(STALL)) {
        released.await();
        reply = OK;
      }
      if (reply.retryAfter() != null) {
        exchange.getResponseHeaders().set("Retry-After", reply.retryAfter());
      }
      exchange.sendResponseHeaders(reply.status(), 0);
      exchange.getResponseBody().write(reply.body().getBytes(UTF_8));
      if (reply.equals(ENDLESS)) {
        exchange.getResponseBody().flush();
        released.await();
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  void answer(Reply reply) {
    policy = body -> reply;
  }

  /** Lets the stalled requests succeed. */
  void release() {
    released.countDown();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  /** The bodies that it answered with success. */
  List<JsonNode> accepted() {
    return requests.stream().filter(request -> request.status() == 200).map(Request::json).toList();
  }

  JsonNode awaitAccepted(int count) {
    return DeliveryTestBase.AWAIT.until(this::accepted, all -> all.size() >= count).get(count - 1);
  }

  void awaitRequests(int count) {
    DeliveryTestBase.AWAIT.until(() -> requests.size() >= count);
  }

  @Override
  public void close() {
    threads.shutdownNow();
    server.stop(0);
  }
}
