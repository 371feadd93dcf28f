package org.isowatch.dashboard.web;

import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import io.vertx.ext.web.handler.BodyHandler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executors;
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
  private final AuditLog log;
  private final WorkerExecutor slowWork;
  private final List<Route> all = new ArrayList<>();

  Routes(Vertx vertx, Router router, Gate gate, AuditLog log) {
    this.router = router;
    this.gate = gate;
    this.log = log;
    this.slowWork = vertx.createSharedWorkerExecutor("isowatch-downloads", 1);
  }

  List<Route> all() {
    return List.copyOf(all);
  }

  /** For viewers, under {@link #API}. */
  void get(String path, Consumer<Call> handler) {
    add(HttpMethod.GET, API + path, Role.VIEWER, handler);
  }

  /**
   * The same for an answer that takes seconds. These are made one at a time, on their own thread.
   */
  void getSlow(String path, Consumer<Call> handler) {
    get(
        path,
        call -> {
          Runnable unlessGone =
              () -> {
                if (!call.request().response().closed()) {
                  handler.accept(call);
                }
              };
          slowWork
              .executeBlocking(Executors.callable(unlessGone), false)
              .onFailure(call.request()::fail);
        });
  }

  void post(String path, Role least, Consumer<Call> handler) {
    add(HttpMethod.POST, API + path, least, handler);
  }

  /** For a whole path. */
  void add(HttpMethod method, String path, Role least, Consumer<Call> handler) {
    withBody(declare(method, path, least), method)
        .blockingHandler(request -> handler.accept(admit(request, least)), false);
  }

  /** For a whole path that needs no login. */
  void open(HttpMethod method, String path, Consumer<RoutingContext> handler) {
    withBody(declare(method, path, null), method).blockingHandler(handler::accept, false);
  }

  /**
   * For a body that is too large to hold. The handler runs on the event loop, with the request
   * paused.
   */
  void postStream(String path, Role least, Consumer<Call> handler) {
    addPaused(HttpMethod.POST, API + path, least, handler);
  }

  /** For viewers. The handler runs on the event loop. */
  void webSocket(String path, Consumer<Call> handler) {
    addPaused(HttpMethod.GET, API + path, Role.VIEWER, handler);
  }

  private void addPaused(HttpMethod method, String path, Role least, Consumer<Call> handler) {
    declare(method, path, least)
        .handler(
            request -> {
              request.request().pause();
              request
                  .vertx()
                  .executeBlocking(() -> request.put(CALL, admit(request, least)), false)
                  .onSuccess(RoutingContext::next)
                  .onFailure(request::fail);
            })
        .handler(request -> handler.accept(request.get(CALL)));
  }

  private Call admit(RoutingContext request, Role least) {
    return new Call(request, gate.admit(request, least), log);
  }

  private io.vertx.ext.web.Route declare(HttpMethod method, String path, @Nullable Role least) {
    all.add(new Route(method, path, least));
    return router.route(method, path);
  }

  private static io.vertx.ext.web.Route withBody(io.vertx.ext.web.Route route, HttpMethod method) {
    if (!method.equals(HttpMethod.POST)) {
      return route;
    }
    BodyHandler reader = BodyHandler.create(false).setBodyLimit(LARGEST_BODY);
    return route.handler(
        request -> {
          // Every body is JSON. Unless told so, curl calls it a form, in which a bare % is an
          // error.
          request.request().headers().remove("Content-Type");
          reader.handle(request);
        });
  }
}
