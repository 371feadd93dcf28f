package org.isowatch.dashboard.fleet;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Reading;
import org.isowatch.dashboard.access.ApiCall;
import org.isowatch.dashboard.access.Principal;
import org.isowatch.dashboard.http.HttpError;
import org.isowatch.storage.catalogue.Catalogue;
import org.jspecify.annotations.Nullable;

/** The current state of every building, kept in memory beside the catalogue. */
public final class Fleet {
  /** An agent that was renamed or removed leaves the page after this long. */
  private static final Duration AGENT_REMEMBERED = Duration.ofDays(7);

  private static final int MOST_AGENTS = 64;

  private final Catalogue catalogue;
  private final Map<String, Map<String, AgentHealth>> agents = new ConcurrentHashMap<>();
  private final Drills drills = new Drills();

  private final Map<String, BuildingState> states = new ConcurrentHashMap<>();
  private final SilentBuildings silent;

  public Fleet(List<Building> buildings, Catalogue catalogue) {
    this.catalogue = catalogue;
    this.silent = new SilentBuildings(catalogue, states);
    replace(buildings);
    silent.review(Instant.now());
  }

  public SilentBuildings silent() {
    return silent;
  }

  public void replace(List<Building> buildings) {
    states.keySet().retainAll(buildings.stream().map(Building::id).collect(Collectors.toSet()));
    for (Building building : buildings) {
      agents.putIfAbsent(building.id(), new ConcurrentSkipListMap<>());
      states.compute(
          building.id(),
          (id, state) -> load(building, state == null ? storedReading(id) : state.reading()));
    }
  }

  private @Nullable Reading storedReading(String building) {
    return catalogue.readings().latest(building).orElse(null);
  }

  public Drills drills() {
    return drills;
  }

  /** The building of a route's {@code :id}, if the caller may see it. */
  public BuildingState require(ApiCall call) {
    return require(call, call.id());
  }

  public BuildingState require(ApiCall call, String building) {
    call.requireVisible(building);
    return find(building).orElseThrow(() -> HttpError.notFound("building", building));
  }

  /** An empty list for a mistyped id would read as "nothing has happened". */
  public void requireKnown(@Nullable String building, Supplier<List<?>> history) {
    if (building != null && find(building).isEmpty() && history.get().isEmpty()) {
      throw HttpError.notFound("building", building);
    }
  }

  public BuildingState.Summary summaryOf(BuildingState state, Instant now) {
    BuildingState.Summary summary = state.summaryAt(now, drills.of(state.building().id(), now));
    // A station that is back says nothing of the shaking that it missed.
    return silent.pendingAt(summary.id()).filter(ShakingEstimate::strong).isPresent()
        ? summary.noBetterThan(Status.UNKNOWN)
        : summary;
  }

  private BuildingState load(Building building, @Nullable Reading reading) {
    Optional<Inspection> visit = catalogue.history().lastFinished(building.id());
    return new BuildingState(
        building,
        reading,
        catalogue.alerts().open(building.id()),
        catalogue.history().uninspectedEvents(building.id()),
        catalogue.events().list(building.id(), 0, 1).stream()
            .filter(event -> event.noEarthquake() == null)
            .findFirst()
            .orElse(null),
        visit.isPresent() && visit.get().outcome() == Inspection.Outcome.DEFECTS);
  }

  /** Keeps an agent's latest report; true if this is it. */
  public boolean update(AgentHealth health) {
    Map<String, AgentHealth> known = agents.get(health.building());
    if (known == null) {
      return false;
    }
    known.values().removeIf(other -> other.time().plus(AGENT_REMEMBERED).isBefore(health.time()));
    if (known.size() >= MOST_AGENTS && !known.containsKey(health.agent())) {
      return false;
    }
    known.put(health.agent(), health);
    return true;
  }

  public List<AgentHealth> agentsOf(String building) {
    return List.copyOf(agents.getOrDefault(building, Map.of()).values());
  }

  public void update(Reading reading) {
    states.computeIfPresent(reading.building(), (id, state) -> state.with(reading));
  }

  /** Reads a building's alerts and events again. */
  public void reload(String building) {
    states.computeIfPresent(building, (id, state) -> load(state.building(), state.reading()));
  }

  public Optional<BuildingState> find(String building) {
    return Optional.ofNullable(states.get(building));
  }

  /** Those that the caller may see. */
  public static List<BuildingState.Summary> visibleTo(
      Principal caller, List<BuildingState.Summary> all) {
    return all.stream().filter(summary -> caller.maySee(summary.id())).toList();
  }

  /** The worst first: by status, then by nearness to a limit. */
  public List<BuildingState.Summary> summaries(Instant now) {
    return states.values().stream()
        .map(state -> summaryOf(state, now))
        .sorted(
            Comparator.comparing(BuildingState.Summary::status)
                .thenComparingDouble(
                    summary -> summary.worstCheck() == null ? 0 : -summary.worstCheck().ratio())
                .thenComparing(BuildingState.Summary::id))
        .toList();
  }
}
