package org.isowatch.dashboard.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.isowatch.core.access.Role;
import org.jspecify.annotations.Nullable;

/** Every route, each declared with the least role that may use it. Handlers may block. */
final class Routes {
  static final String API = "/api/v1";

  private static final int LARGEST_BODY = 64 << 10;
  private static final String CALL = "call";

  /** With no role if it is open to all. */
  record Route(HttpMethod method, String path, @Nullable Role least) {}

  private final Router router;
  private final Gate gate;
  private final List<Route> all = new ArrayList<>();

  Routes(Router router, Gate gate) {
    this.router = router;
    this.gate = gate;
  }

  List<Route> all() {
    return List.copyOf(all);
  }

  /** For viewers, under {@link #API}. */
  void get(String path, Consumer<Call> handler) {
    add(HttpMethod.GET, API + path, Role.VIEWER, handler);
  }

  /** The same for an answer that takes seconds, which are made one at a time. */
  void getSlow(String path, Consumer<Call> handler) {
    declare(HttpMethod.GET, API + path, Role.VIEWER)
        .blockingHandler(
            request -> handler.accept(new Call(request, gate.admit(request, Role.VIEWER))), true);
  }

  void post(String path, Role least, Consumer<Call> handler) {
    add(HttpMethod.POST, API + path, least, handler);
  }

  /** For a whole path. */
  void add(HttpMethod method, String path, Role least, Consumer<Call> handler) {
    withBody(declare(method, path, least), method)
        .blockingHandler(
            request -> handler.accept(new Call(request, gate.admit(request, least))), false);
  }

  /** For a whole path that needs no login. The handler runs on the event loop. */
  void open(HttpMethod method, String path, Consumer<RoutingContext> handler) {
    withBody(declare(method, path, null), method).handler(handler::accept);
  }

  /**
   * For a body that is too large to hold. The handler runs on the event loop, with the request
   * paused.
   */
  void postStream(String path, Role least, Consumer<Call> handler) {
    declare(HttpMethod.POST, API + path, least)
        .handler(
            request -> {
              request.request().pause();
              request.next();
            })
        .blockingHandler(
            request -> request.put(CALL, new Call(request, gate.admit(request, least))).next(),
            false)
        .handler(request -> handler.accept(request.get(CALL)));
  }

  private io.vertx.ext.web.Route declare(HttpMethod method, String path, @Nullable Role least) {
    all.add(new Route(method, path, least));
    return router.route(method, path);
  }

  private static io.vertx.ext.web.Route withBody(io.vertx.ext.web.Route route, HttpMethod method) {
    return method.equals(HttpMethod.POST)
        ? route.handler(BodyHandler.create(false).setBodyLimit(LARGEST_BODY))
        : route;
  }
}
