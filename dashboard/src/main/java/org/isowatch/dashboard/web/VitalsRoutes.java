package org.isowatch.dashboard.web;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.isowatch.core.access.Role;
import org.isowatch.core.json.Json;

/** The routes of the service's own health and metrics. */
record VitalsRoutes(
    Supplier<List<String>> serviceProblems, Supplier<String> metricsText, Gate gate) {

  void addTo(Routes routes) {
    routes.open(HttpMethod.GET, "/health", this::health);
    routes.add(HttpMethod.GET, "/metrics", Role.VIEWER, this::metrics);
  }

  /** A problem may name any building, but that there is one is hidden from nobody. */
  static List<String> problemsFor(Caller caller, List<String> problems) {
    return caller.seesAll() || problems.isEmpty()
        ? problems
        : List.of("the service is not working in full");
  }

  private void health(RoutingContext request) {
    List<String> problems = new ArrayList<>(serviceProblems.get());
    Optional<Caller> caller = Optional.empty();
    try {
      caller = gate.identify(Credentials.of(request));
    } catch (UncheckedIOException unreadable) {
      problems.add("the catalogue cannot be read");
    }
    Map<String, Object> health = new LinkedHashMap<>();
    health.put("healthy", problems.isEmpty());
    caller.ifPresent(known -> health.put("problems", problemsFor(known, problems)));
    request.response().setStatusCode(problems.isEmpty() ? 200 : 503);
    Call.send(request, Json.write(health));
  }

  private void metrics(Call call) {
    if (!call.caller().seesAll()) {
      throw new Refusal(403, "The metrics are of all buildings.");
    }
    call.request()
        .response()
        .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
        .putHeader("Cache-Control", "no-store")
        .end(metricsText.get());
  }
}
