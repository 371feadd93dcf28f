package org.isowatch.dashboard.fleet;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.building.Sensor;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EarthquakeTable.Earthquake;
import org.isowatch.storage.catalogue.EarthquakeTable.Member;
import org.isowatch.storage.catalogue.EarthquakeTable.Silence;
import org.isowatch.storage.catalogue.HistoryTable;

/** The buildings that were silent while their neighbours shook. */
public final class SilentBuildings {
  /** As long as an "unknown" verdict holds. */
  private static final Duration HOLDS = Duration.ofDays(30);

  private static final Comparator<ShakingEstimate> BY_STRENGTH =
      Comparator.comparing(ShakingEstimate::strong)
          .thenComparingDouble(
              each -> Double.isNaN(each.peakAcceleration()) ? 0 : each.peakAcceleration());

  /** An earthquake's estimates, with all that could change them. */
  private record Found(
      Earthquake earthquake,
      List<Silence> unheard,
      Set<String> stale,
      Map<String, ShakingEstimate> estimates) {}

  private final Catalogue catalogue;
  private final Map<String, BuildingState> states;
  private Map<String, Found> found = Map.of();
  private volatile Map<String, ShakingEstimate> pending = Map.of();

  SilentBuildings(Catalogue catalogue, Map<String, BuildingState> states) {
    this.catalogue = catalogue;
    this.states = states;
  }

  /**
   * The strongest recent shaking that a building missed, and that still matters, as of the last
   * {@link #review}.
   */
  public Optional<ShakingEstimate> pendingAt(String building) {
    return Optional.ofNullable(pending.get(building));
  }

  /**
   * Strong shaking matters until an inspection, and weak shaking only while the silence lasts. May
   * block.
   */
  public synchronized void review(Instant now) {
    Set<String> stale = staleAt(now);
    Map<String, Found> current = new HashMap<>();
    Map<String, Instant> inspected = new HashMap<>();
    Map<String, ShakingEstimate> worst = new HashMap<>();
    for (Earthquake earthquake : catalogue.earthquakes().notableSince(now.minus(HOLDS))) {
      List<Silence> unheard = unheardSince(earthquake);
      Set<String> silent =
          unheard.stream()
              .map(Silence::building)
              .filter(stale::contains)
              .collect(Collectors.toSet());
      Found known = found.get(earthquake.id());
      if (known == null
          || !known.earthquake.equals(earthquake)
          || !known.unheard.equals(unheard)
          || !known.stale.equals(silent)) {
        known =
            new Found(
                earthquake,
                unheard,
                silent,
                estimates(
                    earthquake, () -> catalogue.earthquakes().membersOf(earthquake.id()), silent));
      }
      current.put(earthquake.id(), known);
      known.estimates.forEach(
          (building, estimate) -> {
            if ((estimate.strong() || silent.contains(building))
                && !inspected
                    .computeIfAbsent(building, this::lastInspection)
                    .isAfter(earthquake.start())) {
              worst.merge(building, estimate, BinaryOperator.maxBy(BY_STRENGTH));
            }
          });
    }
    found = current;
    pending = worst;
  }

  private Instant lastInspection(String building) {
    return HistoryTable.lastFinished(catalogue.history().inspections(building))
        .map(Inspection::time)
        .orElse(Instant.MIN);
  }

  /** The buildings whose data is not fresh. */
  Set<String> staleAt(Instant now) {
    return states.values().stream()
        .map(state -> state.summaryAt(now, null))
        .filter(summary -> !summary.dataIsFresh())
        .map(BuildingState.Summary::id)
        .collect(Collectors.toSet());
  }

  /** By building. The earthquake's events are read only if some building was silent. */
  Map<String, ShakingEstimate> estimates(
      Earthquake earthquake, Supplier<List<Member>> events, Set<String> stale) {
    List<Silence> silences = new ArrayList<>(catalogue.earthquakes().silencesDuring(earthquake));
    silences.removeIf(silence -> !sendsContinuously(silence.building()));
    unheardSince(earthquake).stream()
        .filter(silence -> stale.contains(silence.building()))
        .forEach(silences::add);
    List<Member> members = silences.isEmpty() ? List.of() : events.get();
    Map<String, ShakingEstimate> estimates = new HashMap<>();
    for (Silence silence : silences) {
      ShakingEstimate.of(earthquake.id(), silence, members, this::placeOf)
          .ifPresent(
              estimate ->
                  estimates.merge(silence.building(), estimate, BinaryOperator.maxBy(BY_STRENGTH)));
    }
    return estimates;
  }

  /** From the newest reading of each building that has sent nothing from after the earthquake. */
  private List<Silence> unheardSince(Earthquake earthquake) {
    return states.values().stream()
        .flatMap(state -> Stream.ofNullable(state.reading()))
        .filter(reading -> !reading.time().isAfter(earthquake.end()))
        .map(reading -> new Silence(reading.building(), reading.time(), null))
        .toList();
  }

  /** Triggered sensors are silent between their records. */
  private boolean sendsContinuously(String building) {
    BuildingState state = states.get(building);
    return state != null
        && state.building().sensors().stream()
            .anyMatch(sensor -> !sensor.triggered() && sensor.kind() != Sensor.Kind.TEMPERATURE);
  }

  Optional<Coordinates> placeOf(String building) {
    return Optional.ofNullable(states.get(building)).map(state -> state.building().coordinates());
  }
}
