package org.isowatch.dashboard.web;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.WorkerExecutor;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServer;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.Router;
import java.net.InetAddress;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.core.input.InputException;
import org.isowatch.dashboard.access.AccessControl;
import org.isowatch.dashboard.access.AccessRoutes;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.AuditLog;
import org.isowatch.dashboard.access.FailureHandler;
import org.isowatch.dashboard.access.PasswordLogin;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.api.HealthRoutes;
import org.isowatch.dashboard.api.OpenApi;
import org.isowatch.dashboard.fleet.LivePush;
import org.isowatch.dashboard.http.Connections;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.dashboard.http.IpAddresses;
import org.isowatch.dashboard.http.StaticFiles;
import org.isowatch.dashboard.http.TlsCertificate;
import org.isowatch.dashboard.http.TlsFiles;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.UserTable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listening socket, and what is done for every request. */
final class WebServer implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
  private static final long CHECK_MILLIS = 1000;
  private static final Duration LONGEST_STALL = Duration.ofMinutes(5);

  /** Enough that a few orders waiting for a broker that is down leave room for the pages. */
  private static final int WORKERS = 16;

  /** Clients have nothing to say on the live push. */
  private static final int LARGEST_INCOMING_MESSAGE = 64 << 10;

  private final Vertx vertx;
  private final WebSettings settings;
  private final Router router;
  private final Routes routes;
  private final AuditLog log;
  private final Connections connections;
  private final Runnable recheckClients;
  private final WorkerExecutor housekeeping;
  private volatile boolean closing;
  private int port;

  WebServer(WebSettings settings, Catalogue catalogue, LivePush push, Dashboard.Vitals vitals) {
    UserTable users = catalogue.users();
    settings.requireSafe(!users.isEmpty());
    AccessControl access = new AccessControl(users, settings.isLocal());
    this.settings = settings;
    VertxOptions options = new VertxOptions().setEventLoopPoolSize(1).setWorkerPoolSize(WORKERS);
    options.getFileSystemOptions().setClassPathResolvingEnabled(false);
    this.vertx = Vertx.vertx(options);
    this.router = Router.router(vertx);
    this.log = new AuditLog(users.audit());
    this.routes = new Routes(vertx, router, access, log);
    this.connections =
        new Connections(settings::isProxy, LONGEST_STALL, Runtime.getRuntime().maxMemory() / 4);
    this.recheckClients = () -> push.recheckAccess(access);
    this.housekeeping = vertx.createSharedWorkerExecutor("isowatch-rounds", 1);

    router.route().handler(settings.securityFilter());
    new HealthRoutes(vitals::problems, vitals::metrics, access).addTo(routes);
    new AccessRoutes(users, new PasswordLogin(users, log, vertx), recheckClients).addTo(routes);
    String document = OpenApi.document();
    routes.open(
        HttpMethod.GET, Routes.API + "/openapi.json", request -> ApiCall.send(request, document));
    routes.webSocket("/live", push::connect);
  }

  Vertx vertx() {
    return vertx;
  }

  Connections connections() {
    return connections;
  }

  Routes routes() {
    return routes;
  }

  /** Once every route has been declared. */
  void listen() {
    router.get().blockingHandler(StaticFiles::serve, false);
    router.route().failureHandler(new FailureHandler(log));
    answerUnrouted(400, "The request is malformed.");
    answerUnrouted(404, "There is no such route.");
    answerUnrouted(405, "The route does not take this method.");
    try {
      bind();
    } catch (InputException unusable) {
      close();
      throw unusable;
    }
    repeat(recheckClients);
    vertx.setPeriodic(CHECK_MILLIS, timer -> connections.abortSlowest());
  }

  private void answerUnrouted(int status, String text) {
    router.errorHandler(
        status, request -> FailureHandler.answer(request, new HttpError(status, text)));
  }

  private void bind() {
    HttpServerOptions options =
        new HttpServerOptions()
            .setHttp2ClearTextEnabled(false)
            .setMaxWebSocketMessageSize(LARGEST_INCOMING_MESSAGE)
            .setPerMessageWebSocketCompressionSupported(false)
            .setPerFrameWebSocketCompressionSupported(false);
    TlsFiles files = settings.tls();
    TlsCertificate certificate = files == null ? null : new TlsCertificate(files, vertx);
    if (certificate != null) {
      certificate.applyTo(options);
    }
    HttpServer server =
        vertx
            .createHttpServer(options)
            .connectionHandler(connections::accept)
            .exceptionHandler(failure -> LOG.debug("A connection failed: {}", failure.getClass()))
            .requestHandler(this::handle);
    try {
      Future<HttpServer> bound =
          server.listen(settings.port(), IpAddresses.format(listeningAddress()));
      port = bound.toCompletionStage().toCompletableFuture().join().actualPort();
    } catch (CompletionException refused) {
      String reason = requireNonNull(refused.getCause()).getMessage();
      throw new InputException(
          "cannot listen on port %s of %s: %s. Choose another with --port or --host."
              .formatted(settings.port(), settings.host(), reason),
          refused);
    }
    if (certificate != null) {
      repeat(() -> certificate.renewIn(server));
    }
  }

  /** One who asks again without reading the last answer would have answers pile up here. */
  private void handle(HttpServerRequest request) {
    Connections.Connection connection = Connections.Connection.of(request.connection());
    if (connection.isBehind()) {
      connection.abort();
    } else {
      router.handle(request);
    }
  }

  /** For work that may block. A run never starts before the last has ended. */
  void repeat(Runnable work) {
    AtomicBoolean running = new AtomicBoolean();
    vertx.setPeriodic(
        CHECK_MILLIS,
        timer -> {
          if (!closing && running.compareAndSet(false, true)) {
            housekeeping
                .executeBlocking(Executors.callable(work), false)
                .onFailure(failure -> LOG.warn("A routine check failed: {}", failure.getMessage()))
                .onComplete(ended -> running.set(false));
          }
        });
  }

  private InetAddress listeningAddress() {
    return IpAddresses.parse(settings.host()).orElse(InetAddress.getLoopbackAddress());
  }

  URI address() {
    InetAddress listening = listeningAddress();
    String host = listening.isAnyLocalAddress() ? "127.0.0.1" : IpAddresses.format(listening);
    String scheme = settings.tls() == null ? "http://" : "https://";
    return URI.create(scheme + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/");
  }

  @Override
  public void close() {
    closing = true;
    connections.abortAll();
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }
}
