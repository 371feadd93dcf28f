package org.isowatch.dashboard.api;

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
import org.isowatch.dashboard.access.AccessControl;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Credentials;
import org.isowatch.dashboard.access.Principal;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.http.HttpError;

/** The routes of the service's own health and metrics. */
public record HealthRoutes(
    Supplier<List<String>> serviceProblems, Supplier<String> metricsText, AccessControl access) {

  public void addTo(Routes routes) {
    routes.open(HttpMethod.GET, "/health", this::health);
    routes.add(HttpMethod.GET, "/metrics", Role.VIEWER, this::metrics);
  }

  /** A problem may name any building, but that there is one is hidden from nobody. */
  public static List<String> problemsFor(Principal caller, List<String> problems) {
    return caller.seesAll() || problems.isEmpty()
        ? problems
        : List.of("the service is not working in full");
  }

  private void health(RoutingContext request) {
    List<String> problems = new ArrayList<>(serviceProblems.get());
    Optional<Principal> caller = Optional.empty();
    try {
      caller = access.identify(Credentials.of(request));
    } catch (UncheckedIOException unreadable) {
      problems.add("the catalogue cannot be read");
    }
    Map<String, Object> health = new LinkedHashMap<>();
    health.put("healthy", problems.isEmpty());
    caller.ifPresent(known -> health.put("problems", problemsFor(known, problems)));
    request.response().setStatusCode(problems.isEmpty() ? 200 : 503);
    ApiCall.send(request, Json.write(health));
  }

  private void metrics(ApiCall call) {
    if (!call.caller().seesAll()) {
      throw new HttpError(403, "The metrics are of all buildings.");
    }
    ApiCall.uncached(call.request(), "text/plain; version=0.0.4; charset=utf-8")
        .end(metricsText.get());
  }
}
