package org.isowatch.dashboard.fleet;

import io.vertx.core.http.ServerWebSocket;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Credentials;
import org.isowatch.dashboard.access.Principal;
import org.isowatch.dashboard.http.Connections;
import org.jspecify.annotations.Nullable;

/**
 * One WebSocket of the live push. Sending to it never waits, and what it has not read is bounded.
 */
final class LiveClient {
  /** A client this many characters behind is cut off; it reconnects and reloads. */
  private static final int MOST_BEHIND = 4 << 20;

  /** In the range that RFC 6455 leaves to applications; after HTTP's 401. */
  private static final short LOGIN_ENDED = 4401;

  final Principal caller;
  final Credentials credentials;
  final @Nullable String building;

  final Connections.Connection connection;
  private final ServerWebSocket socket;
  private final AtomicLong behind;
  private final AtomicBoolean fleetWaiting = new AtomicBoolean();

  LiveClient(
      ApiCall call,
      Credentials credentials,
      Connections.Connection connection,
      ServerWebSocket socket) {
    this.caller = call.caller();
    this.credentials = credentials;
    this.building = call.query("building");
    this.connection = connection;
    this.behind = connection.unsent();
    this.socket = socket;
    // Each ping is answered, so one who pings and never reads would fill the queue.
    socket.frameHandler(
        frame -> {
          if (frame.isPing() && connection.isBehind()) {
            connection.abort();
          }
        });
    socket.exceptionHandler(failure -> connection.abort());
  }

  void send(String message) {
    send(message, () -> {});
  }

  /** Each of these replaces the last, so a slow link gets fewer of them and not older ones. */
  void sendFleet(String message) {
    if (fleetWaiting.compareAndSet(false, true)) {
      send(message, () -> fleetWaiting.set(false));
    }
  }

  /** Synchronized, as Vert.x lets another thread write between the frames of a long message. */
  private synchronized void send(String message, Runnable whenSent) {
    int size = message.length();
    if (behind.getAndAdd(size) > MOST_BEHIND) {
      connection.abort();
      return;
    }
    try {
      socket
          .writeTextMessage(message)
          .onComplete(
              sent -> {
                behind.addAndGet(-size);
                whenSent.run();
              });
    } catch (IllegalStateException closedMeanwhile) {
      connection.abort();
    }
  }

  void closeForLogin() {
    socket.close(LOGIN_ENDED, "Log in again.");
  }
}
