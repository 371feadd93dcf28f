package org.isowatch.dashboard.api;

import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import org.isowatch.core.access.Role;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.reading.Alert;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.AlertTable;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** The route by which an operator clears a fault that would not clear by itself. */
@ApiStatus.Internal
public record ClearanceRoutes(Fleet fleet, AlertTable alerts, Consumer<DutyOrder> orders) {
  private record Request(@Nullable String name, @Nullable String reason) {}

  public void addTo(Routes routes) {
    routes.post("/alerts/:id/clearance", Role.OPERATOR, this::clear);
  }

  /** The alert rules close the alert, so the answer comes before that. */
  private void clear(ApiCall call) {
    List<Alert> updates = AlertRoutes.updatesOf(call, alerts);
    Alert alert = updates.get(updates.size() - 1);
    Request request = call.body(Request.class);
    String name = FormFields.name(call, request.name());
    String reason = FormFields.required("reason", FormFields.note("reason", request.reason()));
    if (!alert.isOpen()) {
      throw new HttpError(409, "This alert is closed already.");
    }
    if (!alert.clearable()) {
      throw new HttpError(
          409, "This alert cannot be cleared: it closes by itself once its cause is gone.");
    }
    if (fleet.find(alert.building()).isEmpty()) {
      throw HttpError.notFound("building", alert.building());
    }
    FaultClearance clearance =
        new FaultClearance(
            alert.id(), alert.building(), alert.channels(), name, reason, Instant.now());
    orders.accept(DutyOrder.clearing(clearance));
    call.audit("clear-fault", alert.id() + ": " + reason);
    call.request().response().setStatusCode(202);
    call.json(clearance);
  }
}
