package org.isowatch.dashboard.web;

import static java.util.Objects.requireNonNull;

import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.file.FileSystemOptions;
import io.vertx.core.http.HttpServerOptions;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.EventRecords;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The web server. What it is shown, it stores in the catalogue and then pushes to its clients. */
public final class Dashboard implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Dashboard.class);
  private static final String LOOPBACK = "127.0.0.1";
  private static final long HEARTBEAT_MILLIS = 1000;
  private static final long CHANGE_MILLIS = 50;

  private final Catalogue catalogue;
  private final EventRecords records;
  private final Fleet fleet;
  private final LivePush push;
  private final Vertx vertx;
  private final AtomicBoolean fleetChanged = new AtomicBoolean();
  private int port;

  /** What the service says about itself. */
  public interface Vitals {
    /** What keeps frames from being taken and served; empty when all is well. */
    List<String> problems();

    /** In Prometheus's text format. */
    String metrics();
  }

  private Dashboard(List<Building> buildings, Catalogue catalogue, EventRecords records) {
    this.records = records;
    this.catalogue = catalogue;
    this.fleet = new Fleet(buildings, catalogue);
    this.push = new LivePush(fleet);
    this.vertx =
        Vertx.vertx(
            new VertxOptions()
                .setEventLoopPoolSize(1)
                .setWorkerPoolSize(4)
                .setFileSystemOptions(new FileSystemOptions().setClassPathResolvingEnabled(false)));
  }

  /** Listens on loopback; port 0 takes any free one. */
  public static Dashboard start(
      List<Building> buildings,
      Catalogue catalogue,
      EventRecords records,
      int port,
      Vitals vitals) {
    Dashboard dashboard = new Dashboard(buildings, catalogue, records);
    dashboard.listen(port, vitals);
    return dashboard;
  }

  private void listen(int wanted, Vitals vitals) {
    HttpServerOptions options =
        new HttpServerOptions()
            .setHttp2ClearTextEnabled(false)
            .setPerMessageWebSocketCompressionSupported(false)
            .setPerFrameWebSocketCompressionSupported(false);
    try {
      port =
          vertx
              .createHttpServer(options)
              .requestHandler(router(vitals))
              .listen(wanted, LOOPBACK)
              .toCompletionStage()
              .toCompletableFuture()
              .join()
              .actualPort();
    } catch (CompletionException refused) {
      close();
      throw new InputException(
          "cannot listen on port "
              + wanted
              + ": "
              + requireNonNull(refused.getCause()).getMessage()
              + ". Choose another with --port.",
          refused);
    }
    vertx.setPeriodic(
        HEARTBEAT_MILLIS,
        timer -> {
          push.sendFleet();
          push.sendToAll("problems", vitals.problems());
        });
  }

  Router router(Vitals vitals) {
    Router router = Router.router(vertx);
    router
        .route()
        .handler(
            request -> {
              request.response().putHeader("X-Content-Type-Options", "nosniff");
              request.next();
            });
    router
        .get("/health")
        .handler(
            request -> {
              List<String> problems = vitals.problems();
              request.response().setStatusCode(problems.isEmpty() ? 200 : 503);
              Api.send(
                  request, Json.write(Map.of("healthy", problems.isEmpty(), "problems", problems)));
            });
    router
        .get("/metrics")
        .blockingHandler(
            request ->
                request
                    .response()
                    .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
                    .end(vitals.metrics()));
    router.get("/api/v1/live").handler(push::connect);
    new Api(fleet, catalogue).addTo(router);
    new Downloads(fleet, catalogue, records).addTo(router);
    router.get().blockingHandler(Pages::serve, false);
    router.route().failureHandler(Dashboard::explain);
    return router;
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
    Api.send(request, Json.write(Map.of("error", String.valueOf(refusal.getMessage()))));
  }

  public URI address() {
    return URI.create("http://" + LOOPBACK + ":" + port + "/");
  }

  public void show(Reading reading) {
    // Its event must be on record before a later reading at rest can make the building look fine.
    if (reading.event() != null && reading.event().ended()) {
      show(Event.of(reading));
    }
    if (catalogue.readings().save(reading, Instant.now())) {
      fleet.update(reading);
      push.sendToWatchers(reading.building(), "reading", reading);
    }
  }

  public void show(RunningSpectra spectra) {
    if (catalogue.readings().save(spectra)) {
      push.sendToWatchers(spectra.building(), "spectra", spectra);
    }
  }

  public void show(AgentHealth health) {
    if (fleet.update(health)) {
      push.sendToWatchers(health.building(), "agent", health);
    }
  }

  public void show(Alert alert) {
    if (catalogue.alerts().save(alert)) {
      push.sendToAll("alert", alert);
      changed(alert.building());
    }
  }

  public void show(Event event) {
    if (catalogue.events().save(event, Instant.now())) {
      push.sendToAll("event", catalogue.events().find(event.id()).orElseThrow());
      changed(event.building());
    }
  }

  /** Changes that come together are sent together. */
  private void changed(String building) {
    fleet.reload(building);
    if (fleetChanged.compareAndSet(false, true)) {
      vertx.setTimer(
          CHANGE_MILLIS,
          timer -> {
            fleetChanged.set(false);
            push.sendFleet();
          });
    }
  }

  @Override
  public void close() {
    vertx.close().toCompletionStage().toCompletableFuture().join();
  }
}
