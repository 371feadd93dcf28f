package org.isowatch.dashboard.api;

import java.util.List;
import java.util.function.Supplier;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.json.Json;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.EventRecords;

/** The route of a building's scenario. */
public record ScenarioRoutes(
    Fleet fleet, Catalogue catalogue, EventRecords records, Supplier<Forecaster> forecaster) {
  /** The last strong shaking and the last fitted law are looked for among so many events. */
  private static final int MOST_EVENTS = 1000;

  public void addTo(Routes routes) {
    routes.get("/buildings/:id/scenario", this::scenario);
  }

  private void scenario(ApiCall call) {
    Building building = fleet.require(call).building();
    List<Forecaster.PastEvent> events =
        catalogue.events().list(building.id(), 0, MOST_EVENTS).stream()
            .filter(event -> event.revision() > 0)
            .map(event -> past(event.id(), event.revision()))
            .toList();
    call.json(forecaster.get().runOf(building, events, "true".equals(call.query("start"))));
  }

  private Forecaster.PastEvent past(String id, int revision) {
    return new Forecaster.PastEvent(
        id,
        revision,
        () ->
            Json.read(catalogue.events().assessment(id, revision).orElseThrow(), Assessment.class),
        () -> records.buildingFileOf(id).map(BuildingFile::building),
        () -> records.waveformsOf(id));
  }
}
