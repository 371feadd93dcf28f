package org.isowatch.dashboard.api;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.isowatch.core.access.Role;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.reading.Alert;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.AlertTable;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.DutyTable;
import org.isowatch.storage.catalogue.Selection;
import org.jspecify.annotations.Nullable;

/** The routes of alerts, their acknowledgement and their messages. */
public record AlertRoutes(Fleet fleet, Catalogue catalogue, Consumer<DutyOrder> orders) {

  /** For so long after its last update a closed alert stays in the pages' alarm bar. */
  private static final Duration CURRENT = Duration.ofDays(1);

  private record Current(List<Listed> alerts, long change) {}

  private record Listed(@JsonUnwrapped Alert alert, @Nullable Acknowledgement acknowledgement) {}

  private record Request(@Nullable String name, @Nullable String note) {}

  private record Messages(List<Delivery> deliveries, List<Delivery> assessmentDeliveries) {}

  public void addTo(Routes routes) {
    routes.get("/alerts", this::list);
    routes.get("/current-alerts", this::current);
    routes.get("/alerts/:id", this::updates);
    routes.post("/alerts/:id/acknowledgement", Role.OPERATOR, this::acknowledge);
    routes.get("/alerts/:id/deliveries", this::deliveries);
  }

  /** Every update of the path's alert, if the caller may see it. */
  public static List<Alert> updatesOf(ApiCall call, AlertTable alerts) {
    List<Alert> updates = alerts.history(call.id());
    if (updates.isEmpty()) {
      throw HttpError.notFound("alert", call.id());
    }
    call.requireVisible(updates.get(0).building(), "alert", call.id());
    return updates;
  }

  private void updates(ApiCall call) {
    List<Alert> updates = updatesOf(call, catalogue.alerts());
    call.json(Map.of("updates", updates.stream().map(this::listed).toList()));
  }

  private Alert latest(ApiCall call) {
    List<Alert> updates = updatesOf(call, catalogue.alerts());
    return updates.get(updates.size() - 1);
  }

  private Listed listed(Alert alert) {
    return new Listed(alert, catalogue.duty().acknowledgementOf(alert).orElse(null));
  }

  private void list(ApiCall call) {
    Selection selection = call.selection();
    Alert.State state = stateOf(call.query("state"));
    fleet.requireKnown(call.query("building"), () -> catalogue.alerts().select(selection, 0, 1));
    call.page(
        "alerts",
        (offset, limit) ->
            catalogue.alerts().select(selection, state, null, offset, limit).stream()
                .map(this::listed)
                .toList());
  }

  private void current(ApiCall call) {
    Selection selection = call.selection();
    int after = call.number("after", 0, 0, Integer.MAX_VALUE);
    fleet.requireKnown(call.query("building"), () -> catalogue.alerts().select(selection, 0, 1));
    // Read first, so that a change in between is told twice rather than never.
    long change = catalogue.alerts().lastChange();
    // A number that this catalogue has not reached comes from another, as before a restore.
    List<Alert> alerts =
        catalogue
            .alerts()
            .current(selection, Instant.now().minus(CURRENT), after > change ? 0 : after);
    call.json(new Current(alerts.stream().map(this::listed).toList(), change));
  }

  private static Alert.@Nullable State stateOf(@Nullable String word) {
    if (word == null) {
      return null;
    }
    return switch (word) {
      case "open" -> Alert.State.OPEN;
      case "closed" -> Alert.State.CLOSED;
      default -> throw new HttpError(400, "'state' must be open or closed.");
    };
  }

  private void acknowledge(ApiCall call) {
    Alert alert = latest(call);
    Request request = call.body(Request.class);
    String name = FormFields.name(call, request.name());
    String note = FormFields.note("note", request.note());
    Acknowledgement given =
        new Acknowledgement(alert.id(), alert.building(), name, note, Instant.now(), alert.level());
    // The first stands. It is sent again, in case delivery never heard of it.
    orders.accept(DutyOrder.of(catalogue.duty().acknowledgementOf(alert).orElse(given)));
    call.audit("acknowledge", alert.id());
    call.json(listed(latest(call)));
  }

  private void deliveries(ApiCall call) {
    DutyTable table = catalogue.duty();
    String event = call.caller().seesAll() && table.isTest(call.id()) ? null : latest(call).event();
    call.json(
        new Messages(
            table.deliveriesOf(call.id()),
            event == null ? List.of() : table.deliveriesOf(Delivery.ofAssessment(event))));
  }
}
