package org.isowatch.dashboard.fleet;

import io.vertx.core.Future;
import io.vertx.core.http.ServerWebSocket;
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
import org.isowatch.dashboard.access.AccessControl;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Credentials;
import org.isowatch.dashboard.access.Principal;
import org.isowatch.dashboard.http.Connections;
import org.isowatch.dashboard.http.HttpError;
import org.jspecify.annotations.Nullable;

/**
 * The WebSocket at {@code /api/v1/live}. Every client is sent the fleet, alerts and events of the
 * buildings that it may see; one that names a building is also sent its readings and spectra.
 */
public final class LivePush {
  private final Set<LiveClient> clients = ConcurrentHashMap.newKeySet();
  private final Fleet fleet;

  public LivePush(Fleet fleet) {
    this.fleet = fleet;
  }

  public void connect(ApiCall call) {
    RoutingContext request = call.request();
    if (!request.request().canUpgradeToWebSocket()) {
      throw new HttpError(400, "This route is a WebSocket.");
    }
    Credentials credentials = Credentials.of(request);
    Connections.Connection connection = Connections.Connection.of(request.request().connection());
    Future<ServerWebSocket> upgrade = request.request().toWebSocket();
    upgrade.onSuccess(socket -> add(new LiveClient(call, credentials, connection, socket)));
  }

  private void add(LiveClient client) {
    clients.add(client);
    client.connection.whenClosed(() -> clients.remove(client));
    client.sendFleet(
        message("fleet", Fleet.visibleTo(client.caller, fleet.summaries(Instant.now()))));
  }

  /** Closes the sockets of those who would no longer be admitted as they were. May block. */
  public void recheckAccess(AccessControl access) {
    Map<Credentials, Optional<Principal>> found = new HashMap<>();
    for (LiveClient client : List.copyOf(clients)) {
      Optional<Principal> now = found.computeIfAbsent(client.credentials, access::identify);
      if (!now.equals(Optional.of(client.caller)) && clients.remove(client)) {
        client.closeForLogin();
      }
    }
  }

  /** Sent on every change and once a second, so it is also the heartbeat. */
  public void sendFleet() {
    if (!clients.isEmpty()) {
      List<BuildingState.Summary> all = fleet.summaries(Instant.now());
      Map<@Nullable Set<String>, String> byBuildings = new HashMap<>();
      for (LiveClient client : clients) {
        client.sendFleet(
            byBuildings.computeIfAbsent(
                client.caller.buildings(),
                buildings -> message("fleet", Fleet.visibleTo(client.caller, all))));
      }
    }
  }

  /** To each client, what the function gives for its caller. */
  public void sendToEach(String type, Function<Principal, Object> content) {
    Map<Principal, String> messages = new HashMap<>();
    for (LiveClient client : clients) {
      client.send(
          messages.computeIfAbsent(client.caller, caller -> message(type, content.apply(caller))));
    }
  }

  /** To every client that may see the building. */
  public void sendAbout(String building, String type, Object content) {
    send(client -> client.caller.maySee(building), type, content);
  }

  public void sendToWatchers(String building, String type, Object content) {
    send(
        client -> building.equals(client.building) && client.caller.maySee(building),
        type,
        content);
  }

  private void send(Predicate<LiveClient> wants, String type, Object content) {
    List<LiveClient> receivers = clients.stream().filter(wants).toList();
    if (!receivers.isEmpty()) {
      String message = message(type, content);
      receivers.forEach(client -> client.send(message));
    }
  }

  private static String message(String type, Object content) {
    return Json.write(Map.of("type", type, type, content));
  }
}
