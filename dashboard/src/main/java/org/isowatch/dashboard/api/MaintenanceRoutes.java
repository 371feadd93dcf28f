package org.isowatch.dashboard.api;

import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Consumer;
import org.isowatch.core.access.Role;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.MaintenanceWindow;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.DutyTable;
import org.jspecify.annotations.Nullable;

/** The windows in which a building's sensor alerts are sent to nobody. */
public record MaintenanceRoutes(Fleet fleet, DutyTable table, Consumer<DutyOrder> orders) {
  /** A mistyped year must not silence a station for good. */
  private static final Duration LONGEST = Duration.ofDays(30);

  private static final Duration FURTHEST = Duration.ofDays(366);

  private record Request(
      @Nullable String building,
      @Nullable String from,
      @Nullable String until,
      @Nullable String name,
      @Nullable String reason) {}

  public void addTo(Routes routes) {
    routes.get("/maintenance", this::list);
    routes.post("/maintenance", Role.OPERATOR, this::add);
    routes.add(HttpMethod.DELETE, Routes.API + "/maintenance/:id", Role.OPERATOR, this::cancel);
  }

  private void list(ApiCall call) {
    String building = call.query("building");
    if (building != null) {
      fleet.require(call, building);
    }
    List<MaintenanceWindow> windows =
        table.windows(Instant.now()).stream()
            .filter(window -> call.caller().maySee(window.building()))
            .filter(window -> building == null || building.equals(window.building()))
            .toList();
    call.json(Map.of("windows", windows));
  }

  private void add(ApiCall call) {
    Request request = call.body(Request.class);
    String building = FormFields.required("building", request.building());
    fleet.require(call, building);
    Instant now = Instant.now();
    Instant from =
        request.from() == null
            ? now
            : Collections.max(List.of(now, FormFields.time("from", request.from())));
    Instant until = FormFields.time("until", request.until());
    if (!until.isAfter(from)) {
      throw new HttpError(400, "'until' must lie in the future, and after 'from'.");
    }
    if (from.isAfter(now.plus(FURTHEST)) || until.isAfter(from.plus(LONGEST))) {
      throw new HttpError(400, "A window may last at most 30 days, and must start within a year.");
    }
    String name = FormFields.name(call, request.name());
    String reason = FormFields.required("reason", FormFields.note("reason", request.reason()));
    MaintenanceWindow window =
        new MaintenanceWindow(UUID.randomUUID().toString(), building, from, until, name, reason);
    orders.accept(DutyOrder.of(window));
    call.audit("start-maintenance", subjectOf(window));
    call.request().response().setStatusCode(201);
    call.json(window);
  }

  private void cancel(ApiCall call) {
    MaintenanceWindow window =
        table.windows(Instant.now()).stream()
            .filter(one -> one.id().equals(call.id()))
            .findFirst()
            .orElseThrow(() -> HttpError.notFound("window", call.id()));
    call.requireVisible(window.building(), "window", call.id());
    orders.accept(DutyOrder.cancelling(window));
    call.audit("end-maintenance", subjectOf(window));
    call.json(window);
  }

  private static String subjectOf(MaintenanceWindow window) {
    return window.building() + " until " + window.until();
  }
}
