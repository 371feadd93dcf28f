package org.isowatch.dashboard.fleet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Coordinates;
import org.isowatch.core.building.Severity;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.reading.Check;
import org.isowatch.dashboard.access.Principal;
import org.isowatch.dashboard.fleet.Situation.Entry;
import org.isowatch.dashboard.fleet.Situation.InspectionState;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EarthquakeTable.Earthquake;
import org.isowatch.storage.catalogue.EarthquakeTable.Member;
import org.isowatch.storage.catalogue.EventSummary;
import org.isowatch.storage.catalogue.HistoryTable;
import org.jspecify.annotations.Nullable;

/** Puts earthquakes together from the catalogue and the fleet, for one request of one caller. */
public final class Situations {
  private static final Comparator<Entry> WORST_FIRST =
      ShakingEstimate.order(Entry::outcome, entry -> Optional.ofNullable(entry.estimate()))
          .thenComparingDouble(
              entry -> entry.worstCheck() == null ? 0 : -entry.worstCheck().ratio())
          .thenComparingDouble(entry -> -entry.peakAcceleration())
          .thenComparing(Entry::id);

  private final Fleet fleet;
  private final Catalogue catalogue;
  private final Principal caller;
  private final Set<String> stale;
  private final Map<String, BuildingState.Summary> present;

  public Situations(Fleet fleet, Catalogue catalogue, Principal caller, Instant now) {
    this.fleet = fleet;
    this.catalogue = catalogue;
    this.caller = caller;
    this.stale = fleet.silent().staleAt(now);
    this.present =
        fleet.summaries(now).stream()
            .collect(Collectors.toMap(BuildingState.Summary::id, summary -> summary));
  }

  /** The notable ones, newest first; with one building there is no other to confirm one, so all. */
  public List<Earthquake> candidates(int offset, int limit) {
    return catalogue.earthquakes().list(caller.buildings(), present.size() > 1, offset, limit);
  }

  public Optional<Situation.Brief> inBrief(Earthquake earthquake) {
    // It says nothing of inspections, so none is read.
    return of(earthquake, building -> List.of()).map(Situation::inBrief);
  }

  /** Empty if it concerns none of the caller's buildings. */
  public Optional<Situation> of(Earthquake earthquake) {
    return of(earthquake, catalogue.history()::inspections);
  }

  private Optional<Situation> of(Earthquake earthquake, Function<String, List<Inspection>> visits) {
    List<Member> members = catalogue.earthquakes().membersOf(earthquake.id());
    Map<String, ShakingEstimate> estimates =
        fleet.silent().estimates(earthquake, () -> members, stale);
    Map<String, List<Member>> byBuilding = new HashMap<>();
    members.forEach(
        member ->
            byBuilding
                .computeIfAbsent(member.event().building(), id -> new ArrayList<>())
                .add(member));
    estimates.keySet().forEach(building -> byBuilding.putIfAbsent(building, List.of()));
    Origin origin = originOf(earthquake, members);
    List<Entry> entries =
        byBuilding.entrySet().stream()
            .filter(each -> caller.maySee(each.getKey()))
            .map(
                each ->
                    entry(
                        each.getKey(),
                        each.getValue(),
                        visitAfter(visits.apply(each.getKey()), earthquake.start()),
                        estimates.get(each.getKey()),
                        origin))
            .sorted(WORST_FIRST)
            .toList();
    boolean simulated = members.stream().anyMatch(member -> member.event().simulated());
    return entries.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Situation(earthquake.id(), earthquake.start(), simulated, origin, entries));
  }

  /** For the first event that any origin can explain, the origin that would shake it most. */
  private @Nullable Origin originOf(Earthquake earthquake, List<Member> members) {
    List<Origin> origins =
        catalogue
            .origins()
            .between(
                earthquake.start().minus(Origin.LONGEST_TRAVEL),
                earthquake.end().plus(Origin.SLACK));
    for (Member member : members) {
      EventSummary event = member.event();
      Coordinates place = fleet.silent().placeOf(event.building()).orElse(null);
      if (place != null) {
        Instant latestOnset = event.late() && event.end() != null ? event.end() : event.start();
        Optional<Origin> best =
            origins.stream()
                .filter(origin -> origin.explains(place, event.start(), latestOnset))
                .max(Comparator.comparingDouble(origin -> origin.strengthAt(place)));
        if (best.isPresent()) {
          return best.get();
        }
      }
    }
    return null;
  }

  private Entry entry(
      String id,
      List<Member> members,
      Optional<Inspection> visit,
      @Nullable ShakingEstimate estimate,
      @Nullable Origin origin) {
    List<EventSummary> events = members.stream().map(Member::event).toList();
    EventSummary worst =
        events.stream()
            .min(
                Comparator.comparing(this::outcomeOf)
                    .thenComparingDouble(
                        event -> event.worstCheck() == null ? 0 : -event.worstCheck().ratio()))
            .orElse(null);
    Status recorded = worst == null ? Status.OK : outcomeOf(worst);
    BuildingState.Summary now = present.get(id);
    Check check = worst == null ? null : worst.worstCheck();
    if (check == null && worst != null && now != null && worst.equals(now.event())) {
      check = now.worstCheck();
    }
    Coordinates place = now == null ? null : now.coordinates();

    boolean needed =
        recorded.compareTo(Status.UNKNOWN) <= 0 || (estimate != null && estimate.strong());
    InspectionState inspection = stateOf(visit, events, needed);
    boolean restsOnVisit = inspection.compareTo(InspectionState.UNFINISHED) >= 0;
    return new Entry(
        id,
        now == null ? id : now.name(),
        now == null ? null : now.location(),
        now == null ? "UTC" : now.timezone(),
        place,
        estimate == null ? recorded : recorded.or(Status.NO_DATA),
        now == null ? null : now.status(),
        worst,
        check,
        ShakingEstimate.largestPeak(members),
        estimate,
        origin == null || place == null ? Double.NaN : origin.distanceTo(place),
        inspection,
        restsOnVisit ? visit.orElseThrow().time() : null);
  }

  /** What the live path found stands until an assessment is able to replace it. */
  private Status outcomeOf(EventSummary event) {
    Verdict verdict = event.verdict();
    if (verdict != null && !event.awaitingAssessment()) {
      return verdict == Verdict.UNKNOWN && event.liveLevel().exceeds(Severity.WATCH)
          ? Status.INSPECT
          : Status.of(verdict);
    }
    Status stored =
        Status.of(event.liveLevel())
            .or(event.end() == null ? Status.SHAKING : Status.ASSESSING)
            .or(verdict == null ? Status.OK : Status.of(verdict));
    // An event's own level is not stored until it ends.
    return fleet.find(event.building()).stream()
        .flatMap(state -> state.openAlerts().stream())
        .filter(alert -> event.id().equals(alert.event()))
        .map(alert -> Status.of(alert.level()))
        .reduce(stored, Status::or);
  }

  /** The last finished one, or else the last. */
  private static Optional<Inspection> visitAfter(List<Inspection> visits, Instant time) {
    List<Inspection> later = visits.stream().filter(visit -> visit.time().isAfter(time)).toList();
    return HistoryTable.lastFinished(later).or(() -> later.stream().findFirst());
  }

  private static InspectionState stateOf(
      Optional<Inspection> visit, List<EventSummary> events, boolean needed) {
    Inspection.Outcome outcome = visit.map(Inspection::outcome).orElse(null);
    if (outcome == Inspection.Outcome.DEFECTS) {
      return InspectionState.DEFECTS;
    }
    if (outcome == Inspection.Outcome.FIT
        && events.stream().allMatch(event -> HistoryTable.closes(visit.orElseThrow(), event))) {
      return InspectionState.FIT;
    }
    if (needed) {
      return outcome == Inspection.Outcome.UNFINISHED
          ? InspectionState.UNFINISHED
          : InspectionState.DUE;
    }
    return events.stream().anyMatch(EventSummary::awaitingAssessment)
        ? InspectionState.UNDECIDED
        : InspectionState.NOT_NEEDED;
  }
}
