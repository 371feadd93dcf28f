package org.isowatch.dashboard.web;

import io.vertx.core.http.ServerWebSocket;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * The WebSocket at {@code /api/v1/live}. Every client hears the fleet, alerts and events; one that
 * names a building also hears its readings and spectra.
 */
final class LivePush {
  /** A client this many bytes behind is cut off; it reconnects and reloads. */
  private static final int MOST_QUEUED = 4 << 20;

  private record Client(ServerWebSocket socket, @Nullable String building) {}

  private final Set<Client> clients = ConcurrentHashMap.newKeySet();
  private final Fleet fleet;

  LivePush(Fleet fleet) {
    this.fleet = fleet;
  }

  void connect(RoutingContext request) {
    // Browsers let any site open a WebSocket, so the origin must be checked here.
    String origin = request.request().getHeader("Origin");
    if (origin != null
        && !origin
            .replaceFirst("^https?://", "")
            .equalsIgnoreCase(request.request().getHeader("Host"))) {
      throw new Refusal(403, "Pages of other sites may not listen here.");
    }
    if (!request.request().canUpgradeToWebSocket()) {
      throw new Refusal(400, "This route is a WebSocket.");
    }
    String building = request.queryParams().get("building");
    request
        .request()
        .toWebSocket()
        .onSuccess(
            socket -> {
              Client client = new Client(socket, building);
              socket.setWriteQueueMaxSize(MOST_QUEUED);
              socket.closeHandler(closed -> clients.remove(client));
              socket.exceptionHandler(failure -> clients.remove(client));
              clients.add(client);
              send(client, fleetMessage());
            });
  }

  /** Sent on every change and once a second, so it is also the heartbeat. */
  void sendFleet() {
    if (!clients.isEmpty()) {
      String message = fleetMessage();
      clients.forEach(client -> send(client, message));
    }
  }

  void sendProblems(List<String> problems) {
    sendToEach("problems", caller -> problems);
  }

  /** To each client, what the function gives for its caller. */
  void sendToEach(String type, Function<Caller, Object> content) {
    clients.forEach(client -> send(client, message(type, content.apply(Caller.LOCAL))));
  }

  /** To every client that may see the building. */
  @SuppressWarnings("unused")
  void sendAbout(String building, String type, Object content) {
    String message = message(type, content);
    clients.forEach(client -> send(client, message));
  }

  void sendToWatchers(String building, String type, Object content) {
    List<Client> watchers =
        clients.stream().filter(client -> building.equals(client.building)).toList();
    if (!watchers.isEmpty()) {
      String message = message(type, content);
      watchers.forEach(client -> send(client, message));
    }
  }

  private String fleetMessage() {
    return message("fleet", fleet.summaries(Instant.now()));
  }

  private static String message(String type, Object content) {
    return Json.write(Map.of("type", type, type, content));
  }

  private void send(Client client, String message) {
    try {
      if (client.socket.writeQueueFull()) {
        clients.remove(client);
        client.socket.close();
      } else {
        client.socket.writeTextMessage(message);
      }
    } catch (IllegalStateException closedMeanwhile) {
      clients.remove(client);
    }
  }
}
