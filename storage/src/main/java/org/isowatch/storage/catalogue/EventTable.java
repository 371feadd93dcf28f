package org.isowatch.storage.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Check;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/** Events, and every revision of their assessments. */
public final class EventTable {
  static final String SUMMARIES =
      """
      SELECT event.*, assessment.verdict, assessment.assessed_at, assessment.as_of AS assessed_as_of,
             coalesce(assessment.worst_check, event.worst_check) AS worst,
             (SELECT document FROM event_mark WHERE event_mark.event = event.id) AS mark
      FROM event LEFT JOIN assessment ON assessment.event = event.id AND assessment.revision = event.revision
      """;

  /** An unknown verdict that is so much older than another no longer holds a building's status. */
  private static final Duration UNKNOWN_LAPSED = Duration.ofDays(31);

  private final Database database;

  EventTable(Database database) {
    this.database = database;
  }

  /** Stores an event and, if it differs from the latest, its assessment as a new revision. */
  public boolean save(Event event, Instant now) {
    return database.transaction(
        () -> {
          boolean changed = saveState(event);
          Assessment assessment = event.assessment();
          changed |= assessment != null && saveRevision(event, assessment, now);
          if (changed) {
            new EarthquakeGrouping(database).accept(event);
          }
          return changed;
        });
  }

  private boolean saveState(Event event) {
    return database.change(
        """
        INSERT INTO event (id, building, start_time, end_time, as_of, simulated, live_level, worst_check, late)
        VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET end_time = excluded.end_time, as_of = excluded.as_of,
          live_level = excluded.live_level, worst_check = excluded.worst_check
        WHERE excluded.as_of > as_of OR (excluded.as_of = as_of AND end_time IS NULL AND excluded.end_time IS NOT NULL)
        """,
        event.id(),
        event.building(),
        event.start(),
        event.end(),
        event.asOf(),
        event.simulated(),
        event.live().highestLevel().name(),
        worstOf(event.live().structuralAlerts()),
        event.late());
  }

  private boolean saveRevision(Event event, Assessment assessment, Instant now) {
    String document = Json.write(assessment);
    boolean added =
        database.change(
            """
            INSERT INTO assessment (event, revision, as_of, assessed_at, verdict, worst_check, document)
            SELECT id, revision + 1, ?2, ?3, ?4, ?5, ?6 FROM event WHERE id = ?1 AND NOT EXISTS
              (SELECT 1 FROM assessment WHERE event = ?1 AND (as_of > ?2 OR (as_of = ?2 AND document = ?6)))
            """,
            event.id(),
            event.asOf(),
            now,
            assessment.verdict().name(),
            worstOf(assessment.checks()),
            document);
    return added
        && database.change("UPDATE event SET revision = revision + 1 WHERE id = ?", event.id());
  }

  private static @Nullable String worstOf(List<Check> checks) {
    return Check.worstOfEachKind(checks).stream().findFirst().map(Json::write).orElse(null);
  }

  /** The real ones, newest first, for one building or, given null, for all. */
  public List<EventSummary> list(@Nullable String building, int offset, int limit) {
    return select(Selection.of(building), offset, limit);
  }

  /** Newest first. */
  public List<EventSummary> select(Selection selection, int offset, int limit) {
    // The page is found in an index, so that only its own events' assessments are read.
    String page =
        "SELECT id FROM event "
            + selection.where()
            + "ORDER BY start_time DESC, id LIMIT ?3 OFFSET ?4";
    String sql = SUMMARIES + "WHERE id IN (" + page + ") ORDER BY start_time DESC, id";
    return database.query(
        sql, EventTable::summary, selection.buildingsAsJson(), selection.drills(), limit, offset);
  }

  /** A building's real events that are not known to be ok, newest first. */
  public List<EventSummary> unsettled(String building) {
    return realEvents(
        "WHERE id IN (SELECT event FROM unsettled_event WHERE building = ?) ORDER BY start_time DESC",
        building);
  }

  /**
   * The same, without most of those that can no longer bear on the building's status.
   *
   * @param fitAt a time before which an inspection has closed every event that began and was
   *     assessed; null if there is none
   */
  List<EventSummary> unsettled(String building, @Nullable Instant fitAt) {
    return realEvents(
        """
        WHERE id IN (
          SELECT event FROM unsettled_event WHERE building = ?1 AND lapses = 0 AND since >= ?2
          UNION ALL SELECT event FROM unsettled_event WHERE building = ?1 AND lapses = 1 AND since >=
            (SELECT max(since) FROM unsettled_event WHERE building = ?1 AND lapses = 1) - ?3)
        ORDER BY start_time DESC
        """,
        building,
        fitAt == null ? Long.MIN_VALUE : Nanos.of(fitAt),
        UNKNOWN_LAPSED.toNanos());
  }

  /** A building's real events from one time up to another, oldest first. */
  public List<EventSummary> between(String building, Instant from, Instant to) {
    String clauses =
        "WHERE building = ? AND start_time >= ? AND start_time < ? ORDER BY start_time";
    return realEvents(clauses, building, from, to);
  }

  private List<EventSummary> realEvents(String clauses, Object... arguments) {
    List<EventSummary> all = database.query(SUMMARIES + clauses, EventTable::summary, arguments);
    return all.stream().filter(event -> !event.drill() && event.noEarthquake() == null).toList();
  }

  public Optional<EventSummary> find(String id) {
    return database.first(SUMMARIES + "WHERE id = ?", EventTable::summary, id);
  }

  /** One revision of an assessment, as the JSON that was stored. */
  public Optional<String> assessment(String id, int revision) {
    return database.text(
        "SELECT document FROM assessment WHERE event = ? AND revision = ?", id, revision);
  }

  static EventSummary summary(ResultSet row) throws SQLException {
    String verdict = row.getString("verdict");
    String worst = row.getString("worst");
    String mark = row.getString("mark");
    return new EventSummary(
        row.getString("id"),
        row.getString("building"),
        Nanos.toInstant(row.getLong("start_time")),
        timeOrNull(row, "end_time"),
        row.getBoolean("simulated"),
        verdict == null ? null : Verdict.valueOf(verdict),
        row.getInt("revision"),
        timeOrNull(row, "assessed_at"),
        verdict == null || row.getLong("assessed_as_of") < row.getLong("as_of"),
        Severity.valueOf(row.getString("live_level")),
        worst == null ? null : Json.read(worst, Check.class),
        row.getBoolean("late"),
        mark == null ? null : Json.read(mark, EventMark.class));
  }

  private static @Nullable Instant timeOrNull(ResultSet row, String column) throws SQLException {
    return row.getObject(column) == null ? null : Nanos.toInstant(row.getLong(column));
  }
}
