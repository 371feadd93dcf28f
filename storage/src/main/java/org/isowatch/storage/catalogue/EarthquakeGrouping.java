package org.isowatch.storage.catalogue;

import java.time.Instant;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.earthquake.Coincidence;
import org.isowatch.core.waveform.Nanos;

/** Puts each real event into an earthquake, for good. Works within its caller's transaction. */
record EarthquakeGrouping(Database database) {
  private static final String NEAREST =
      """
      SELECT earthquake FROM unmarked_event AS other CROSS JOIN earthquake ON earthquake.id = other.earthquake
      WHERE other.start_time BETWEEN ?1 AND ?2 AND earthquake.start_time >= ?3
      ORDER BY abs(other.start_time - ?4), other.event LIMIT 1
      """;

  /** A late event may be a stretch that an operator chose, whose start is not the shaking's. */
  private static final String REVIEW =
      """
      UPDATE earthquake SET version = version + 1, (start_time, end_time, notable) = (
        SELECT coalesce(min(event.start_time) FILTER (WHERE NOT late), min(event.start_time), earthquake.start_time),
          coalesce(max(coalesce(event.end_time, event.start_time + ?3)), earthquake.end_time),
          count(DISTINCT event.building) > 1
            OR count(*) FILTER (WHERE pga >= ?2 OR live_level <> 'NONE' OR verdict IN ('INSPECT', 'URGENT')) > 0
        FROM unmarked_event AS member CROSS JOIN event ON event.id = member.event
        LEFT JOIN assessment ON assessment.event = event.id AND assessment.revision = event.revision
        WHERE member.earthquake = earthquake.id)
      WHERE id = (SELECT earthquake FROM earthquake_event WHERE event = ?1)
      """;

  /** Takes an event that has just been stored or changed. */
  void accept(Event event) {
    if (event.drill()) {
      return;
    }
    join(event.id(), event.start(), event.late() ? event.asOf() : event.start());
    if (event.assessment() != null) {
      copyShaking(event.id());
    }
    reviewEarthquakeOf(event.id());
  }

  /**
   * The event joins an earthquake that reached another building between two times, or begins one.
   */
  private void join(String event, Instant start, Instant latestOnset) {
    if (database.text("SELECT event FROM earthquake_event WHERE event = ?", event).isPresent()) {
      return;
    }
    String earthquake =
        database
            .text(
                NEAREST,
                start.minus(Coincidence.WINDOW),
                latestOnset.plus(Coincidence.WINDOW),
                start.minus(Coincidence.LONGEST),
                start)
            .orElse(Coincidence.idOf(start));
    database.change(
        "INSERT OR IGNORE INTO earthquake (id, start_time, end_time) VALUES (?1, ?2, ?2)",
        earthquake,
        start);
    add(event, earthquake);
  }

  private void add(String event, String earthquake) {
    database.change(
        "INSERT OR IGNORE INTO earthquake_event SELECT id, ?2, building, start_time, NULL FROM event WHERE id = ?1",
        event,
        earthquake);
  }

  /** So that no page need parse an assessment. */
  private void copyShaking(String event) {
    database.change(
        """
        UPDATE earthquake_event SET pga = (SELECT document ->> '$.ground.pga_m_s2' FROM assessment
          WHERE event = ?1 ORDER BY revision DESC LIMIT 1) WHERE event = ?1
        """,
        event);
  }

  void reviewEarthquakeOf(String event) {
    database.change(REVIEW, event, Coincidence.STRONG_SHAKING, Coincidence.LONGEST.toNanos());
  }

  /**
   * Groups the events that the migration set aside, and then adds what other buildings recorded at
   * the same times. It reads no other event, however many there are.
   */
  boolean groupEarlierEvents() {
    Map<String, Instant> starts = new LinkedHashMap<>();
    database
        .query(
            "SELECT id, start_time FROM ungrouped_event CROSS JOIN event ON id = event ORDER BY start_time, id",
            row -> Map.entry(row.getString(1), Nanos.toInstant(row.getLong(2))))
        .forEach(entry -> starts.put(entry.getKey(), entry.getValue()));
    starts.forEach((event, start) -> join(event, start, start));
    Set<String> completed = new HashSet<>();
    starts.keySet().forEach(this::copyShaking);
    starts.forEach(
        (event, start) -> {
          String earthquake =
              database
                  .text("SELECT earthquake FROM earthquake_event WHERE event = ?", event)
                  .orElseThrow();
          if (completed.add(earthquake)) {
            for (String other : underWayAfter(start)) {
              add(other, earthquake);
              copyShaking(other);
            }
            reviewEarthquakeOf(event);
          }
        });
    return database.change("DELETE FROM ungrouped_event");
  }

  private List<String> underWayAfter(Instant start) {
    return database.texts(
        """
        SELECT id FROM latest_reading CROSS JOIN event USING (building)
        WHERE start_time BETWEEN ?1 AND ?2 AND as_of >= ?3 AND id NOT GLOB building || '-drill-*'
        """,
        start.minus(Coincidence.WINDOW),
        start.plus(Coincidence.WINDOW),
        start);
  }
}
