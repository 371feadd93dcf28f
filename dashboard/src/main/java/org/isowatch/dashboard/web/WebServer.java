package org.isowatch.dashboard.web;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import org.isowatch.core.access.Role;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.storage.catalogue.Catalogue;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listening socket, and what is done for every request. */
final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);

  private final Vertx vertx =
      Vertx.vertx(
          new VertxOptions()
              .setEventLoopPoolSize(1)
              .setWorkerPoolSize(4)
              .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
  private final WebSettings settings;
  private final Router router = Router.router(vertx);
  private final Routes routes;
  private int port;

  WebServer(WebSettings settings, Catalogue catalogue, LivePush push, Dashboard.Vitals vitals) {
    this.settings = settings;
    this.routes = new Routes(router, new Gate(catalogue, settings));
    router
        .route()
        .handler(
            request -> {
              request.response().putHeader("X-Content-Type-Options", "nosniff");
              request.next();
            });
    routes.open(
        HttpMethod.GET,
        "/health",
        request -> {
          List<String> problems = vitals.problems();
          request.response().setStatusCode(problems.isEmpty() ? 200 : 503);
          Call.send(
              request, Json.write(Map.of("healthy", problems.isEmpty(), "problems", problems)));
        });
    routes.add(
        HttpMethod.GET,
        "/metrics",
        Role.VIEWER,
        call ->
            call.request()
                .response()
                .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
                .end(vitals.metrics()));
    String document = OpenApi.document();
    routes.open(
        HttpMethod.GET, Routes.API + "/openapi.json", request -> Call.send(request, document));
    routes.open(HttpMethod.GET, Routes.API + "/live", push::connect);
  }

  Vertx vertx() {
    return vertx;
  }

  Routes routes() {
    return routes;
  }

  /** Once every route has been declared. */
  void listen() {
    router.get().blockingHandler(Pages::serve, false);
    router.route().failureHandler(WebServer::explain);
    HttpServerOptions options =
        new HttpServerOptions()
            .setHttp2ClearTextEnabled(false)
            .setPerMessageWebSocketCompressionSupported(false)
            .setPerFrameWebSocketCompressionSupported(false);
    try {
      port =
          vertx
              .createHttpServer(options)
              .requestHandler(router)
              .listen(settings.port(), "127.0.0.1")
              .toCompletionStage()
              .toCompletableFuture()
              .join()
              .actualPort();
    } catch (CompletionException refused) {
      close();
      throw new InputException(
          "cannot listen on port "
              + settings.port()
              + ": "
              + requireNonNull(refused.getCause()).getMessage()
              + ". Choose another with --port.",
          refused);
    }
  }

  private static void explain(RoutingContext request) {
    Refusal refusal;
    if (request.failure() instanceof Refusal known) {
      refusal = known;
    } else if (request.statusCode() >= 400 && request.statusCode() < 500) {
      refusal = new Refusal(request.statusCode(), "The request is malformed.");
    } else {
      LOG.error("Failed to answer {}", request.request().path(), request.failure());
      refusal = new Refusal(500, "The server failed; its log says why.");
    }
    request.response().setStatusCode(refusal.status);
    Call.send(request, Json.write(Map.of("error", String.valueOf(refusal.getMessage()))));
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + port + "/");
  }

  @Override
  public void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }
}
