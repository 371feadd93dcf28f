package org.isowatch.dashboard.api;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Check;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Availability;
import org.isowatch.dashboard.fleet.BuildingState;
import org.isowatch.dashboard.fleet.Fleet;

/** The routes of the fleet and its buildings. */
public record BuildingRoutes(
    Fleet fleet, Availability availability, Function<Building, List<Check>> limits) {

  public void addTo(Routes routes) {
    routes.get("/buildings", call -> call.json(Map.of("buildings", visibleTo(call))));
    routes.get("/buildings/:id", this::detail);
    routes.get(
        "/buildings/:id/availability",
        call -> call.json(availability.of(fleet.require(call).building(), Instant.now())));
    routes.get("/inspection-list", call -> call.json(inspectionList(call)));
    routes.get("/inspection-list.csv", this::inspectionCsv);
  }

  private void detail(ApiCall call) {
    BuildingState state = fleet.require(call);
    call.json(BuildingDetail.of(fleet, state, limits.apply(state.building()), Instant.now()));
  }

  private InspectionList inspectionList(ApiCall call) {
    fleet.silent().review(Instant.now());
    return InspectionList.of(visibleTo(call), fleet.silent()::pendingAt);
  }

  private void inspectionCsv(ApiCall call) {
    byte[] csv = inspectionList(call).csv(call.language());
    call.file("inspection-list.csv", "text/csv; charset=utf-8", false, csv);
  }

  private List<BuildingState.Summary> visibleTo(ApiCall call) {
    return Fleet.visibleTo(call.caller(), fleet.summaries(Instant.now()));
  }
}
