package org.isowatch.dashboard.access;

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
public final class Routes {
  public static final String API = "/api/v1";
  private static final int LARGEST_BODY = 64 << 10;
  private static final String CALL = "call";

  /** With no role if it is open to all. */
  public record Route(HttpMethod method, String path, @Nullable Role least) {}

  private final Router router;
  private final AccessControl access;
  private final AuditLog log;
  private final WorkerExecutor slowWork;
  private final List<Route> all = new ArrayList<>();

  public Routes(Vertx vertx, Router router, AccessControl access, AuditLog log) {
    this.router = router;
    this.access = access;
    this.log = log;
    this.slowWork = vertx.createSharedWorkerExecutor("isowatch-downloads", 1);
  }

  public List<Route> all() {
    return List.copyOf(all);
  }

  /** For viewers, under {@link #API}. */
  public void get(String path, Consumer<ApiCall> handler) {
    add(HttpMethod.GET, API + path, Role.VIEWER, handler);
  }

  /**
   * The same for an answer that takes seconds. These are made one at a time, on their own thread.
   */
  public void getSlow(String path, Consumer<ApiCall> handler) {
    get(path, call -> answerSlowly(call, handler));
  }

  private void answerSlowly(ApiCall call, Consumer<ApiCall> handler) {
    Runnable unlessGone =
        () -> {
          if (!call.request().response().closed()) {
            handler.accept(call);
          }
        };
    slowWork.executeBlocking(Executors.callable(unlessGone), false).onFailure(call.request()::fail);
  }

  public void post(String path, Role least, Consumer<ApiCall> handler) {
    add(HttpMethod.POST, API + path, least, handler);
  }

  /** For a whole path. */
  public void add(HttpMethod method, String path, Role least, Consumer<ApiCall> handler) {
    withBody(declare(method, path, least), method)
        .blockingHandler(request -> handler.accept(admit(request, least)), false);
  }

  /** For a whole path that needs no login. */
  public void open(HttpMethod method, String path, Consumer<RoutingContext> handler) {
    withBody(declare(method, path, null), method).blockingHandler(handler::accept, false);
  }

  /**
   * For a body that is too large to hold. The handler runs on the event loop, with the request
   * paused.
   */
  public void postStream(String path, Role least, Consumer<ApiCall> handler) {
    addPaused(HttpMethod.POST, API + path, least, handler);
  }

  /** For viewers. The handler runs on the event loop. */
  public void webSocket(String path, Consumer<ApiCall> handler) {
    addPaused(HttpMethod.GET, API + path, Role.VIEWER, handler);
  }

  private void addPaused(HttpMethod method, String path, Role least, Consumer<ApiCall> handler) {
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

  private ApiCall admit(RoutingContext request, Role least) {
    return new ApiCall(request, access.admit(request, least), log);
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
          // Every body is JSON, but curl calls it a form, in which a bare % is an error.
          request.request().headers().remove("Content-Type");
          reader.handle(request);
        });
  }
}
