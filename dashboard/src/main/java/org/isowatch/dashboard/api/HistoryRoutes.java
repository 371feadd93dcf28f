package org.isowatch.dashboard.api;

import java.time.Instant;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.isowatch.core.access.Role;
import org.isowatch.core.ageing.BaselineReset;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.history.HistoryReader;
import org.isowatch.dashboard.report.BuildingHistory;
import org.isowatch.dashboard.report.Report;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EventSummary;
import org.jspecify.annotations.Nullable;

/** The routes of a building's long-term record. */
public record HistoryRoutes(
    Fleet fleet,
    Catalogue catalogue,
    HistoryReader reader,
    Consumer<String> onChange,
    ReportIssuer issuer) {
  private static final int FIRST_YEAR = 1970;
  private static final int LAST_YEAR = 2149;

  record ResetForm(@Nullable Instant time, @Nullable String name, @Nullable String reason) {}

  public void addTo(Routes routes) {
    routes.get("/buildings/:id/history", this::history);
    routes.get("/buildings/:id/inspections", this::inspections);
    routes.post("/buildings/:id/inspections", Role.OPERATOR, this::inspect);
    routes.post("/buildings/:id/baseline", Role.OPERATOR, this::reset);
    EventRoutes.addReports(routes, "/buildings/:id/", this::yearlyReport);
  }

  private void history(ApiCall call) {
    Building building = fleet.require(call).building();
    Instant from = startOf(call.number("from", FIRST_YEAR, FIRST_YEAR, LAST_YEAR), building);
    Instant to = startOf(call.number("to", LAST_YEAR, FIRST_YEAR, LAST_YEAR) + 1, building);
    call.json(reader.history(building, from, to));
  }

  private void inspections(ApiCall call) {
    String building = fleet.require(call).building().id();
    call.json(Map.of("inspections", catalogue.history().inspections(building)));
  }

  private Report yearlyReport(ApiCall call) {
    Building building = fleet.require(call).building();
    int year = call.number("year", Year.now(building.timezone()).getValue(), FIRST_YEAR, LAST_YEAR);
    Instant from = startOf(year, building);
    Instant to = startOf(year + 1, building);
    BuildingHistory history = reader.history(building, from, to);
    List<EventSummary> events = catalogue.events().between(building.id(), from, to);
    return Report.ofYear(building, year, history, events, call.language(), issuer.issue(building));
  }

  private static Instant startOf(int year, Building building) {
    return LocalDate.of(year, 1, 1).atStartOfDay(building.timezone()).toInstant();
  }

  private void inspect(ApiCall call) {
    String building = fleet.require(call).building().id();
    Inspection inspection = call.body(InspectionForm.class).checked(call, Instant.now());
    catalogue.history().add(building, inspection);
    call.audit("inspection", building + ": " + Json.wordFor(inspection.outcome()));
    created(call, building, inspection);
  }

  private void reset(ApiCall call) {
    String building = fleet.require(call).building().id();
    ResetForm form = call.body(ResetForm.class);
    BaselineReset reset =
        new BaselineReset(
            InspectionForm.pastTime(form.time, Instant.now()),
            InspectionForm.nameOf(call, form.name),
            InspectionForm.text("reason", form.reason, 500));
    catalogue.history().add(building, reset);
    call.audit("baseline-reset", building + ": " + reset.reason());
    created(call, building, reset);
  }

  private void created(ApiCall call, String building, Object entry) {
    fleet.reload(building);
    onChange.accept(building);
    call.request().response().setStatusCode(201);
    call.json(entry);
  }
}
