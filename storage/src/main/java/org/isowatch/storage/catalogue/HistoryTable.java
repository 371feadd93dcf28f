package org.isowatch.storage.catalogue;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.BaselineReset;
import org.isowatch.core.ageing.BearingEvent;
import org.isowatch.core.ageing.BearingLife;
import org.isowatch.core.ageing.BearingLog;
import org.isowatch.core.ageing.BearingReplacement;
import org.isowatch.core.ageing.BearingTestEntry;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.ageing.TimeSeries;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.json.Json;
import org.jetbrains.annotations.ApiStatus;

/**
 * What is known of each building's life: its layers' events, its baselines, its inspections, and
 * its tested and replaced bearings.
 */
public final class HistoryTable {
  private final Database database;

  HistoryTable(Database database) {
    this.database = database;
  }

  /** By their latest assessments, oldest first. Two events that were assessed as one count once. */
  public List<LayerEvent> layerEvents(String building) {
    return database.query(
        "SELECT *, min(event) FROM layer_event WHERE building = ? GROUP BY layer, start ORDER BY start",
        HistoryTable::layerEvent,
        building);
  }

  /** The same events, with what they did to single bearings. */
  private List<BearingEvent> bearingEvents(String building) {
    return database.query(
        """
        SELECT *, min(event) FROM layer_event JOIN bearing_event USING (event, layer)
        WHERE building = ? GROUP BY layer, start ORDER BY start
        """,
        row ->
            new BearingEvent(
                layerEvent(row),
                number(row, "worst_peak"),
                List.of(Json.read(row.getString("bearings"), BearingEvent.Share[].class))),
        building);
  }

  private static LayerEvent layerEvent(ResultSet row) throws SQLException {
    return new LayerEvent(
        row.getString("event"),
        row.getString("layer"),
        Instant.parse(row.getString("start")),
        row.getBoolean("simulated"),
        number(row, "peak"),
        number(row, "stiffness_ratio"),
        number(row, "damping"),
        number(row, "specified_damping"),
        number(row, "travel"),
        number(row, "cycles"),
        number(row, "energy"),
        number(row, "residual_offset"));
  }

  private static double number(ResultSet row, String column) throws SQLException {
    return row.getObject(column) == null ? Double.NaN : row.getDouble(column);
  }

  public void add(String building, Inspection inspection) {
    add(building, "inspection", inspection.time(), inspection);
  }

  public void add(String building, BaselineReset reset) {
    add(building, "baseline", reset.time(), reset);
  }

  /** Returns false, and adds nothing, if the history has that test already. */
  public boolean add(String building, BearingTestEntry entry) {
    return database.transaction(
        () -> {
          if (bearingTests(building).stream().anyMatch(entry::repeats)) {
            return false;
          }
          add(building, "bearing-test", startOf(entry.date()), entry);
          return true;
        });
  }

  /** All of them or none. One that the history has already is passed over. */
  public void add(String building, List<BearingReplacement> replacements) {
    database.transaction(
        () -> {
          List<BearingReplacement> known = replacements(building);
          replacements.stream()
              .filter(each -> known.stream().noneMatch(each::repeats))
              .forEach(each -> add(building, "bearing-replacement", startOf(each.date()), each));
          return true;
        });
  }

  /** Only to put entries in order. */
  private static Instant startOf(LocalDate date) {
    return date.atStartOfDay(ZoneOffset.UTC).toInstant();
  }

  private void add(String building, String kind, Instant time, Object entry) {
    String sql = "INSERT INTO logbook (building, kind, time, document) VALUES (?, ?, ?, ?)";
    database.change(sql, building, kind, time, Json.write(entry));
  }

  /** The latest visit first. */
  public List<Inspection> inspections(String building) {
    return entries(building, "inspection", Inspection.class);
  }

  /** The latest first. */
  public List<BaselineReset> resets(String building) {
    return entries(building, "baseline", BaselineReset.class);
  }

  public BearingLog bearingLog(Building building) {
    return BearingLog.of(building, bearingTests(building.id()), replacements(building.id()));
  }

  private List<BearingTestEntry> bearingTests(String building) {
    return entries(building, "bearing-test", BearingTestEntry.class);
  }

  private List<BearingReplacement> replacements(String building) {
    return entries(building, "bearing-replacement", BearingReplacement.class);
  }

  private <T> List<T> entries(String building, String kind, Class<T> type) {
    String sql =
        "SELECT document FROM logbook WHERE building = ? AND kind = ? ORDER BY time DESC, id DESC";
    return database.documents(type, sql, building, kind);
  }

  public Standing standing(String building) {
    return standingIn("standing", building);
  }

  /** The same without the daily values, and so as quick to read in any year. */
  @ApiStatus.Internal
  public Standing briefStanding(String building) {
    return standingIn("brief_standing", building);
  }

  private Standing standingIn(String table, String building) {
    return database
        .text("SELECT document FROM " + table + " WHERE building = ?", building)
        .map(document -> Json.read(document, Standing.class))
        .orElse(Standing.NONE);
  }

  public void save(String building, Standing standing) {
    String whole = Json.write(standing);
    List<Standing.Series> series = standing.series().stream().map(HistoryTable::brief).toList();
    String brief = Json.write(standing.withSeries(standing.baselineStart(), series));
    database.transaction(
        () -> {
          database.change("INSERT OR REPLACE INTO standing VALUES (?, ?)", building, whole);
          return database.change(
              "INSERT OR REPLACE INTO brief_standing VALUES (?, ?)", building, brief);
        });
  }

  private static Standing.Series brief(Standing.Series mode) {
    return new Standing.Series(
        mode.name(),
        mode.lastSeen(),
        mode.baselineUntil(),
        mode.smallestStep(),
        TimeSeries.empty(mode.corrected().name()),
        mode.change());
  }

  /** Takes the inspections, resets and replacements that were entered in another process. */
  public void addMissing(AgeingSummary summary) {
    String building = summary.building();
    List<Inspection> inspections = inspections(building);
    List<BaselineReset> resets = resets(building);
    summary.inspections().stream()
        .filter(Predicate.not(inspections::contains))
        .forEach(entry -> add(building, entry));
    summary.resets().stream()
        .filter(Predicate.not(resets::contains))
        .forEach(entry -> add(building, entry));
    add(building, summary.replacements());
  }

  /** Of a building's {@link #inspections}. */
  public static Optional<Inspection> lastFinished(List<Inspection> visits) {
    return visits.stream()
        .filter(visit -> visit.outcome() != Inspection.Outcome.UNFINISHED)
        .findFirst();
  }

  /** The latest visit that was finished. */
  @ApiStatus.Internal
  public Optional<Inspection> lastFinished(String building) {
    return lastVisit(building, "<> 'unfinished'");
  }

  private Optional<Inspection> lastVisit(String building, String outcome) {
    return database
        .text(
            "SELECT document FROM logbook WHERE building = ? AND kind = 'inspection' AND document ->> 'outcome' "
                + outcome
                + " ORDER BY time DESC, id DESC LIMIT 1",
            building)
        .map(document -> Json.read(document, Inspection.class));
  }

  /**
   * The events that are not known to be ok, and that no visit has closed; newest first. Unknown
   * verdicts that have long lapsed are left out.
   */
  @ApiStatus.Internal
  public List<EventSummary> uninspectedEvents(String building) {
    Instant fitAt =
        lastVisit(building, "= 'fit'")
            .map(visit -> Collections.min(List.of(visit.time(), visit.recorded())))
            .orElse(null);
    List<EventSummary> events = new EventTable(database).unsettled(building, fitAt);
    if (events.isEmpty()) {
      return events;
    }
    List<Inspection> visits =
        database.documents(
            Inspection.class,
            "SELECT document FROM logbook WHERE building = ? AND kind = 'inspection' AND time > ?",
            building,
            events.get(events.size() - 1).start());
    return events.stream()
        .filter(event -> visits.stream().noneMatch(visit -> closes(visit, event)))
        .toList();
  }

  /** A visit closes an event before it, unless a later assessment has brought news. */
  public static boolean closes(Inspection visit, EventSummary event) {
    return event.assessedAt() != null
        && !event.awaitingAssessment()
        && visit.outcome() == Inspection.Outcome.FIT
        && visit.time().isAfter(event.start())
        && visit.recorded().isAfter(event.assessedAt());
  }

  public AgeingSummary summary(Building described) {
    String building = described.id();
    List<BearingReplacement> replacements = replacements(building);
    Standing standing = briefStanding(building);
    List<Inspection> visits = inspections(building);
    List<AgeingSummary.Uninspected> uninspected = new ArrayList<>();
    for (EventSummary event : uninspectedEvents(building)) {
      if (event.verdict() == Verdict.INSPECT || event.verdict() == Verdict.URGENT) {
        uninspected.add(
            new AgeingSummary.Uninspected(event.start(), requireNonNull(event.assessedAt())));
      }
    }
    return new AgeingSummary(
        building,
        standing.simulated(),
        standing.series().stream().map(Standing.Series::change).filter(Objects::nonNull).toList(),
        layerEvents(building),
        resets(building),
        visits,
        lastFinished(visits)
            .map(Inspection::time)
            .or(() -> new AvailabilityTable(database).firstHeard(building))
            .orElse(null),
        uninspected,
        BearingLife.allOf(described, bearingEvents(building), replacements),
        replacements,
        standing.vanished());
  }
}
