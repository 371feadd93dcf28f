package org.isowatch.dashboard.web;

import static java.util.Objects.requireNonNull;

import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EventSummary;
import org.jspecify.annotations.Nullable;

/** The routes under {@code /api/v1}, which {@code openapi.json} describes. */
final class Api {
  private static final int DEFAULT_PAGE = 100;
  private static final int LARGEST_PAGE = 1000;

  private final Fleet fleet;
  private final Catalogue catalogue;

  private interface Lister {
    List<?> list(@Nullable String building, int offset, int limit);
  }

  Api(Fleet fleet, Catalogue catalogue) {
    this.fleet = fleet;
    this.catalogue = catalogue;
  }

  void addTo(Router router) {
    get(
        router,
        "/buildings",
        request -> Json.write(Map.of("buildings", fleet.summaries(Instant.now()))));
    get(
        router,
        "/buildings/:id",
        request ->
            Json.write(
                BuildingDetail.of(
                    building(idOf(request)), fleet.agentsOf(idOf(request)), Instant.now())));
    get(router, "/events", request -> page(request, "events", catalogue.events()::list));
    get(router, "/events/:id", this::assessment);
    get(
        router,
        "/events/:id/readings",
        request ->
            "{\"readings\":["
                + String.join(",", catalogue.readings().ofEvent(event(request).id()))
                + "]}");
    get(
        router,
        "/events/:id/spectra",
        request ->
            catalogue
                .readings()
                .spectraOf(event(request).id())
                .orElseThrow(() -> new Refusal(404, "The event has no spectra yet.")));
    get(router, "/alerts", request -> page(request, "alerts", catalogue.alerts()::list));
    get(router, "/alerts/:id", this::alertHistory);
  }

  private static void get(Router router, String path, Function<RoutingContext, String> answer) {
    router
        .get("/api/v1" + path)
        .blockingHandler(request -> send(request, answer.apply(request)), false);
  }

  static void send(RoutingContext request, String json) {
    request
        .response()
        .putHeader("Content-Type", "application/json; charset=utf-8")
        .putHeader("Cache-Control", "no-store")
        .end(json);
  }

  private String assessment(RoutingContext request) {
    EventSummary event = event(request);
    if (event.revision() == 0) {
      request.response().setStatusCode(202);
      return Json.write(event);
    }
    int revision = number(request, "revision", event.revision(), 1, event.revision());
    return catalogue.events().assessment(event.id(), revision).orElseThrow();
  }

  private String alertHistory(RoutingContext request) {
    List<Alert> updates = catalogue.alerts().history(idOf(request));
    if (updates.isEmpty()) {
      throw Refusal.notFound("alert", idOf(request));
    }
    return Json.write(Map.of("updates", updates));
  }

  private String page(RoutingContext request, String key, Lister lister) {
    String building = request.queryParams().get("building");
    int offset = number(request, "offset", 0, 0, Integer.MAX_VALUE - LARGEST_PAGE);
    int limit = number(request, "limit", DEFAULT_PAGE, 1, LARGEST_PAGE);
    List<?> items = lister.list(building, offset, limit + 1);
    // An empty list for a mistyped id would read as "nothing has happened".
    if (building != null && items.isEmpty() && offset == 0 && fleet.find(building).isEmpty()) {
      throw Refusal.notFound("building", building);
    }
    Map<String, @Nullable Object> page = new LinkedHashMap<>();
    page.put(key, items.subList(0, Math.min(limit, items.size())));
    page.put("next_offset", items.size() > limit ? offset + limit : null);
    return Json.write(page);
  }

  static int number(RoutingContext request, String name, int fallback, int least, int most) {
    String text = request.queryParams().get(name);
    if (text == null) {
      return fallback;
    }
    if (!text.matches("\\d{1,10}") || Long.parseLong(text) < least || Long.parseLong(text) > most) {
      throw new Refusal(
          400, "'" + name + "' must be a whole number from " + least + " to " + most + ".");
    }
    return Integer.parseInt(text);
  }

  private BuildingState building(String id) {
    return fleet.find(id).orElseThrow(() -> Refusal.notFound("building", id));
  }

  private EventSummary event(RoutingContext request) {
    return catalogue
        .events()
        .find(idOf(request))
        .orElseThrow(() -> Refusal.notFound("event", idOf(request)));
  }

  private static String idOf(RoutingContext request) {
    return requireNonNull(request.pathParam("id"));
  }
}
