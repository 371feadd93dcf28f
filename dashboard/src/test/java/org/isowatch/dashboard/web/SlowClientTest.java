package org.isowatch.dashboard.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlowClientTest {
  private static final int MEGABYTE = 1 << 20;

  private TestServer server;
  private TestClient client;

  @BeforeEach
  void start(@TempDir Path folder) {
    server = new TestServer(folder).start("");
    client = server.anonymous();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  @Test
  void webSocketThatStopsReadingIsCutOffWhileAnotherHearsEverything() throws IOException {
    try (Socket stalled = client.connect()) {
      assertThat(client.upgrade(stalled, "/api/v1/live")).isEqualTo(101);
      TestClient.LiveListener listener = client.listen("");
      for (int update = 0; update < 20; update++) {
        String mark = "update-" + update + ":";

        listener.heard.clear();
        server.dashboard.show(longAlert(update + 1, mark));
        listener.awaitText(mark);
      }
      await().until(() -> server.dashboard.server().connections().count() == 1);
      assertThat(bytesUntilClosed(stalled)).isLessThan(20 * MEGABYTE);
    }
  }

  @Test
  void longMessageIsNotBrokenByOneFromAnotherThread() {
    TestClient.LiveListener listener = client.listen("");
    DutyDesk desk = server.dashboard.desk();
    for (int round = 0; round < 4; round++) {
      String mark = "round-" + round + ":";
      ChannelReport report = new ChannelReport("delivery", List.of(), List.of(), Instant.now());
      Alert alert = longAlert(round + 1, mark);
      listener.heard.clear();
      CompletableFuture<Void> sending =
          CompletableFuture.runAsync(() -> server.dashboard.show(alert));
      while (!sending.isDone()) {
        desk.show(report);
        LockSupport.parkNanos(50_000);
      }
      listener.awaitText(mark);
    }
  }

  @Test
  void clientThatKeepsAskingAndNeverReadsIsCutOff() throws IOException {
    try (Socket stalled = client.connect()) {
      await().until(() -> server.dashboard.server().connections().count() == 1);
      String request = new String(client.request("GET", "/vendor/uplot.js", ""), UTF_8);
      stalled.getOutputStream().write(request.repeat(300).getBytes(UTF_8));

      await()
          .atMost(Duration.ofMinutes(1))
          .until(() -> server.dashboard.server().connections().count() == 0);
      assertThat(client.get("/health").status()).isEqualTo(200);
    }
  }

  @Test
  void clientThatReadsMaySendItsNextRequestEarly() throws IOException {
    try (Socket socket = client.connect()) {
      socket.getOutputStream().write(client.request("GET", "/health", ""));
      assertThat(client.over(socket, "GET", "/metrics", "").body()).contains("healthy", "up 1");
    }
  }

  @Test
  void unfinishedRequestsHoldNoThreadAndOneAddressMayKeepOnlySoMany() throws IOException {
    List<Socket> sockets = new ArrayList<>();
    try {
      byte[] request = client.fromOwnPage().request("POST", "/api/v1/login", "{}");
      while (sockets.size() < 256) {
        Socket socket = client.connect();
        sockets.add(socket);
        socket.getOutputStream().write(request, 0, request.length - 1);
        if (sockets.size() == 50) {
          assertThat(client.get("/api/v1/buildings").status()).isEqualTo(200);
        }
      }
      await().until(() -> server.dashboard.server().connections().count() == 256);
      try (Socket oneTooMany = client.connect()) {
        assertThat(bytesUntilClosed(oneTooMany)).isZero();
      }
    } finally {
      for (Socket socket : sockets) {
        socket.close();
      }
    }
  }

  private static Alert longAlert(int update, String mark) {
    Alert alert = Messages.alert("a", update, Severity.ALARM, Alert.State.OPEN);
    return Json.read(
        Json.write(alert).replace("It moved.", mark + "x".repeat(MEGABYTE)), Alert.class);
  }

  private static long bytesUntilClosed(Socket socket) throws IOException {
    ByteArrayOutputStream read = new ByteArrayOutputStream();
    try {
      socket.getInputStream().transferTo(read);
      return read.size();
    } catch (SocketException reset) {
      return read.size();
    }
  }
}
