package org.isowatch.dashboard.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpServerOptions;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.isowatch.dashboard.web.TestClient;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** A server whose every answer is far larger than the sockets' buffers. */
class ConnectionsTest {
  private static final int ANSWER_BYTES = 20 << 20;

  private final Vertx vertx = Vertx.vertx();
  private final List<Socket> sockets = new ArrayList<>();
  private Connections connections;
  private TestClient client;

  @AfterEach
  void stop() throws IOException {
    for (Socket socket : sockets) {
      socket.close();
    }
    vertx.close().await();
  }

  @Test
  void silentClientAndStalledDownloadAreClosed() throws IOException {
    serve(Duration.ofSeconds(2), Long.MAX_VALUE);
    Socket silent = client.connect();
    sockets.add(silent);
    Socket stalled = startDownload();
    assertThat(silent.getInputStream().read()).isEqualTo(-1);
    await().atMost(Duration.ofMinutes(1)).until(() -> connections.count() == 0);
    assertThat(stalled.getInputStream().readAllBytes().length).isLessThan(ANSWER_BYTES);
  }

  @Test
  void downloadsBeyondTheAllowanceAreShedButOneAloneIsNot() throws IOException {
    serve(Duration.ofHours(1), 1 << 20);
    for (int each = 0; each < 3; each++) {
      startDownload();
    }
    connections.abortSlowest();
    await().until(() -> connections.count() == 1);
    connections.abortSlowest();
    List<Integer> lengths = new ArrayList<>();
    for (Socket socket : sockets) {
      lengths.add(socket.getInputStream().readNBytes(ANSWER_BYTES).length);
    }
    assertThat(lengths).containsOnlyOnce(ANSWER_BYTES);
  }

  private void serve(Duration longestStall, long allowance) {
    connections = new Connections(address -> false, longestStall, allowance);
    int port =
        vertx
            .createHttpServer(new HttpServerOptions().setHttp2ClearTextEnabled(false))
            .connectionHandler(connections::accept)
            .requestHandler(
                request -> request.response().end(Buffer.buffer(new byte[ANSWER_BYTES])))
            .listen(0, "127.0.0.1")
            .await()
            .actualPort();
    client = new TestClient(() -> URI.create("http://127.0.0.1:" + port), Map.of());
  }

  private Socket startDownload() throws IOException {
    Socket socket = client.connect();
    sockets.add(socket);
    socket.getOutputStream().write(client.request("GET", "/", ""));
    assertThat(socket.getInputStream().read()).isEqualTo('H');
    return socket;
  }
}
