package org.isowatch.dashboard.web;

import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * The WebSocket at {@code /api/v1/live}. Every client hears the fleet, alerts and events of the
 * buildings that it may see; one that names a building also hears its readings and spectra.
 */
final class LivePush {
  private final Set<LiveClient> clients = ConcurrentHashMap.newKeySet();
  private final Fleet fleet;

  LivePush(Fleet fleet) {
    this.fleet = fleet;
  }

  void connect(Call call) {
    RoutingContext request = call.request();
    if (!request.request().canUpgradeToWebSocket()) {
      throw new Refusal(400, "This route is a WebSocket.");
    }
    Credentials credentials = Credentials.of(request);
    Connections.Line line = Connections.Line.of(request.request().connection());
    request
        .request()
        .toWebSocket()
        .onSuccess(
            socket -> {
              LiveClient client = new LiveClient(call, credentials, line, socket);
              clients.add(client);
              line.whenClosed(() -> clients.remove(client));
              client.sendFleet(
                  message("fleet", Fleet.visibleTo(client.caller, fleet.summaries(Instant.now()))));
            });
  }

  /** Closes the sockets of those who would no longer be admitted as they were. May block. */
  void review(Gate gate) {
    Map<Credentials, Optional<Caller>> found = new HashMap<>();
    for (LiveClient client : List.copyOf(clients)) {
      Optional<Caller> now = found.computeIfAbsent(client.credentials, gate::identify);
      if (!now.equals(Optional.of(client.caller)) && clients.remove(client)) {
        client.dismiss();
      }
    }
  }

  /** Sent on every change and once a second, so it is also the heartbeat. */
  void sendFleet() {
    if (!clients.isEmpty()) {
      List<BuildingState.Summary> all = fleet.summaries(Instant.now());
      Map<@Nullable Set<String>, String> bySight = new HashMap<>();
      for (LiveClient client : clients) {
        client.sendFleet(
            bySight.computeIfAbsent(
                client.caller.buildings(),
                sight -> message("fleet", Fleet.visibleTo(client.caller, all))));
      }
    }
  }

  /** To each client, what the function gives for its caller. */
  void sendToEach(String type, Function<Caller, Object> content) {
    Map<Caller, String> messages = new HashMap<>();
    for (LiveClient client : clients) {
      client.send(
          messages.computeIfAbsent(client.caller, caller -> message(type, content.apply(caller))));
    }
  }

  /** To every client that may see the building. */
  void sendAbout(String building, String type, Object content) {
    send(client -> client.caller.maySee(building), type, content);
  }

  void sendToWatchers(String building, String type, Object content) {
    send(
        client -> building.equals(client.building) && client.caller.maySee(building),
        type,
        content);
  }

  private void send(Predicate<LiveClient> hears, String type, Object content) {
    List<LiveClient> hearers = clients.stream().filter(hears).toList();
    if (!hearers.isEmpty()) {
      String message = message(type, content);
      hearers.forEach(client -> client.send(message));
    }
  }

  private static String message(String type, Object content) {
    return Json.write(Map.of("type", type, type, content));
  }
}
