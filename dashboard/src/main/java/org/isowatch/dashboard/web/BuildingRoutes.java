package org.isowatch.dashboard.web;

import java.time.Instant;
import java.util.List;
import java.util.Map;

/** The routes of the fleet and its buildings. */
record BuildingRoutes(Fleet fleet, Availability availability, Examiner examiner) {

  void addTo(Routes routes) {
    routes.get("/buildings", call -> call.json(Map.of("buildings", seenBy(call))));
    routes.get(
        "/buildings/:id",
        call -> {
          BuildingState state = fleet.require(call);
          call.json(
              BuildingDetail.of(
                  state,
                  fleet.summaryOf(state, Instant.now()),
                  fleet.agentsOf(call.id()),
                  examiner.limitsOf(state.building()),
                  Instant.now()));
        });
    routes.get(
        "/buildings/:id/availability",
        call -> call.json(availability.of(fleet.require(call).building(), Instant.now())));
    routes.get("/inspection-list", call -> call.json(InspectionList.of(seenBy(call))));
    routes.get(
        "/inspection-list.csv",
        call ->
            call.file(
                "inspection-list.csv",
                "text/csv; charset=utf-8",
                false,
                InspectionList.of(seenBy(call)).csv(call.language())));
    routes.get("/notices", call -> call.json(Map.of("notices", fleet.noticesFor(call.caller()))));
  }

  private List<BuildingState.Summary> seenBy(Call call) {
    return fleet.summaries(Instant.now()).stream()
        .filter(summary -> call.caller().maySee(summary.id()))
        .toList();
  }
}
