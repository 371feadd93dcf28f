package org.isowatch.dashboard.web;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Reading;
import org.isowatch.storage.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** The current state of every building, kept in memory beside the catalogue. */
final class Fleet {
  private final Catalogue catalogue;
  private final Map<String, BuildingState> states = new ConcurrentHashMap<>();

  Fleet(List<Building> buildings, Catalogue catalogue) {
    this.catalogue = catalogue;
    for (Building building : buildings) {
      states.put(
          building.id(), load(building, catalogue.readings().latest(building.id()).orElse(null)));
    }
  }

  private BuildingState load(Building building, @Nullable Reading reading) {
    return new BuildingState(
        building,
        reading,
        catalogue.alerts().open(building.id()),
        catalogue.events().unsettled(building.id()),
        catalogue.events().list(building.id(), 0, 1).stream().findFirst().orElse(null));
  }

  void update(Reading reading) {
    states.computeIfPresent(reading.building(), (id, state) -> state.with(reading));
  }

  /** Reads a building's alerts and events again. */
  void reload(String building) {
    states.computeIfPresent(building, (id, state) -> load(state.building(), state.reading()));
  }

  Optional<BuildingState> find(String building) {
    return Optional.ofNullable(states.get(building));
  }

  /** The worst first: by status, then by nearness to a limit. */
  List<BuildingState.Summary> summaries(Instant now) {
    return states.values().stream()
        .map(state -> state.summaryAt(now))
        .sorted(
            Comparator.comparing(BuildingState.Summary::status)
                .thenComparingDouble(
                    summary -> summary.worstCheck() == null ? 0 : -summary.worstCheck().ratio())
                .thenComparing(BuildingState.Summary::id))
        .toList();
  }
}
