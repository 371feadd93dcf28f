package org.isowatch.storage.catalogue;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.BaselineReset;
import org.isowatch.core.ageing.BearingReplacement;
import org.isowatch.core.ageing.BearingTestEntry;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.json.Json;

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
        row ->
            new LayerEvent(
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
                number(row, "residual_offset")),
        building);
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

  public void add(String building, BearingReplacement replacement) {
    add(building, "bearing-replacement", startOf(replacement.date()), replacement);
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

  /** The latest test first. */
  public List<BearingTestEntry> bearingTests(String building) {
    return entries(building, "bearing-test", BearingTestEntry.class);
  }

  /** The latest first. */
  public List<BearingReplacement> replacements(String building) {
    return entries(building, "bearing-replacement", BearingReplacement.class);
  }

  private <T> List<T> entries(String building, String kind, Class<T> type) {
    String sql =
        "SELECT document FROM logbook WHERE building = ? AND kind = ? ORDER BY time DESC, id DESC";
    return database.documents(type, sql, building, kind);
  }

  public Standing standing(String building) {
    return database
        .text("SELECT document FROM standing WHERE building = ?", building)
        .map(document -> Json.read(document, Standing.class))
        .orElse(Standing.NONE);
  }

  public void save(String building, Standing standing) {
    database.change(
        "INSERT OR REPLACE INTO standing VALUES (?, ?)", building, Json.write(standing));
  }

  /** Takes the inspections and resets that were entered in another process. */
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
  }

  /** Of a building's {@link #inspections}. */
  public static Optional<Inspection> lastFinished(List<Inspection> visits) {
    return visits.stream()
        .filter(visit -> visit.outcome() != Inspection.Outcome.UNFINISHED)
        .findFirst();
  }

  /**
   * The events that are not known to be ok, and that none of the visits has closed; newest first.
   */
  public List<EventSummary> uninspectedEvents(String building, List<Inspection> visits) {
    return new EventTable(database)
        .unsettled(building).stream()
            .filter(event -> visits.stream().noneMatch(visit -> closes(visit, event)))
            .toList();
  }

  /** A visit closes an event before it, unless a later assessment has brought news. */
  private static boolean closes(Inspection visit, EventSummary event) {
    return event.assessedAt() != null
        && !event.awaitingAssessment()
        && visit.outcome() == Inspection.Outcome.FIT
        && visit.time().isAfter(event.start())
        && visit.recorded().isAfter(event.assessedAt());
  }

  public AgeingSummary summary(String building) {
    Standing standing = standing(building);
    List<Inspection> visits = inspections(building);
    List<AgeingSummary.Uninspected> uninspected = new ArrayList<>();
    for (EventSummary event : uninspectedEvents(building, visits)) {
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
        uninspected);
  }
}
