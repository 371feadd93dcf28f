package org.isowatch.storage.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isowatch.core.json.Json;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/**
 * Earthquakes, their events, and the silences of stations. Marked events and drills are left out.
 */
public final class EarthquakeTable {
  private static final String HAS_EVENTS =
      "EXISTS (SELECT 1 FROM unmarked_event WHERE earthquake = earthquake.id)";

  /** One of the buildings in ?1 has an event in it, or may have been silent. */
  private static final String CONCERNS =
      """
      (?1 IS NULL OR EXISTS (SELECT 1 FROM json_each(?1) AS chosen WHERE
        EXISTS (SELECT 1 FROM unmarked_event WHERE earthquake = earthquake.id AND building = chosen.value)
        OR earthquake.end_time >= coalesce(
          (SELECT from_time FROM silence WHERE building = chosen.value AND until_time > earthquake.start_time
            ORDER BY until_time LIMIT 1),
          (SELECT time FROM latest_reading WHERE building = chosen.value))))
      """;

  /**
   * Shaking that one or more buildings recorded at one time.
   *
   * @param end of the last of its events; some minutes ahead while one goes on
   * @param notable false for weak shaking at just one building
   * @param version rises with each change of its events
   */
  public record Earthquake(String id, Instant start, Instant end, boolean notable, int version) {}

  /**
   * One of an earthquake's events.
   *
   * @param peakAcceleration of the ground, m/s²; NaN until it is assessed, or without a sensor
   *     there
   */
  public record Member(EventSummary event, double peakAcceleration) {}

  /**
   * A break in a building's readings.
   *
   * @param until null while it lasts
   */
  public record Silence(String building, Instant from, @Nullable Instant until) {}

  private final Database database;

  EarthquakeTable(Database database) {
    this.database = database;
  }

  /** By its own id, or by that of one of its events. */
  public Optional<Earthquake> find(String id) {
    return database.first(
        "SELECT * FROM earthquake WHERE id = coalesce((SELECT earthquake FROM unmarked_event WHERE event = ?1), ?1) AND "
            + HAS_EVENTS,
        EarthquakeTable::earthquake,
        id);
  }

  /**
   * Newest first.
   *
   * @param buildings only those that may concern one of these; null for all
   */
  public List<Earthquake> list(
      @Nullable Set<String> buildings, boolean onlyNotable, int offset, int limit) {
    return database.query(
        "SELECT * FROM earthquake WHERE "
            + (onlyNotable ? "notable" : HAS_EVENTS)
            + " AND "
            + CONCERNS
            + "ORDER BY start_time DESC LIMIT ?2 OFFSET ?3",
        EarthquakeTable::earthquake,
        buildings == null ? null : Json.write(buildings),
        limit,
        offset);
  }

  /** Oldest first. */
  public List<Earthquake> notableSince(Instant time) {
    return database.query(
        "SELECT * FROM earthquake WHERE notable AND start_time >= ? ORDER BY start_time",
        EarthquakeTable::earthquake,
        time);
  }

  /** Those whose origins are due to be asked for, newest first. */
  public List<Earthquake> dueForLookup(Instant now, int limit) {
    return database.query(
        "SELECT * FROM earthquake INDEXED BY earthquake_to_look_up WHERE next_lookup <= ? ORDER BY start_time DESC LIMIT ?",
        EarthquakeTable::earthquake,
        now,
        limit);
  }

  /** Given null, its origin is not asked for again. */
  public void scheduleLookup(String earthquake, @Nullable Instant time) {
    database.change("UPDATE earthquake SET next_lookup = ? WHERE id = ?", time, earthquake);
  }

  private static Earthquake earthquake(ResultSet row) throws SQLException {
    return new Earthquake(
        row.getString("id"),
        Nanos.toInstant(row.getLong("start_time")),
        Nanos.toInstant(row.getLong("end_time")),
        row.getBoolean("notable"),
        row.getInt("version"));
  }

  /** The earliest first. */
  public List<Member> membersOf(String earthquake) {
    return database.query(
        "SELECT summary.*, pga FROM unmarked_event AS member, ("
            + EventTable.SUMMARIES
            + ") AS summary "
            + "WHERE member.earthquake = ? AND summary.id = member.event ORDER BY member.start_time, member.event",
        row ->
            new Member(
                EventTable.summary(row),
                row.getObject("pga") == null ? Double.NaN : row.getDouble("pga")),
        earthquake);
  }

  /** An event between two times that is yet to be assessed, or counts in its bearings' life. */
  public Optional<String> countedEventBetween(String building, Instant from, Instant to) {
    return database.text(
        """
        SELECT id FROM event WHERE building = ?1 AND start_time BETWEEN ?2 - 86400000000000 AND ?3
          AND id NOT GLOB building || '-drill-*' AND (as_of > ?2 OR (end_time IS NULL AND start_time > ?2 - 900000000000))
          AND (revision = 0 OR EXISTS (SELECT 1 FROM layer_event WHERE event = event.id))
        """,
        building,
        from,
        to);
  }

  /** The silences that overlap an earthquake and have ended, each building's in order. */
  public List<Silence> silencesDuring(Earthquake earthquake) {
    return database.query(
        """
        SELECT silence.* FROM latest_reading AS heard CROSS JOIN silence
        WHERE silence.building = heard.building AND from_time <= ?2 AND until_time > ?1 AND until_time <= coalesce(
          (SELECT min(until_time) FROM silence WHERE building = heard.building AND until_time > ?2), ?2)
        """,
        row ->
            new Silence(
                row.getString("building"),
                Nanos.toInstant(row.getLong("from_time")),
                Nanos.toInstant(row.getLong("until_time"))),
        earthquake.start(),
        earthquake.end());
  }
}
