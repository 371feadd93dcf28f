package org.isowatch.storage.catalogue;

import java.time.Instant;
import java.util.List;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.Nullable;

/** Alerts, and every update of each. */
public final class AlertTable {
  private static final String LATEST =
      "SELECT document FROM alert JOIN alert_update ON alert_update.alert = alert.id AND alert_update.number = alert.latest ";

  private final Database database;

  AlertTable(Database database) {
    this.database = database;
  }

  /** Stores an update; true if it is now the alert's latest. */
  public boolean save(Alert alert) {
    return database.transaction(() -> saveUpdate(alert));
  }

  private boolean saveUpdate(Alert alert) {
    boolean latest =
        database.change(
            """
            INSERT INTO alert (id, building, raised_at, is_open, latest, kind, updated_at, changed)
            VALUES (?, ?, ?, ?, ?, ?, ?, (SELECT coalesce(max(changed), 0) + 1 FROM alert))
            ON CONFLICT (id) DO UPDATE SET is_open = excluded.is_open, latest = excluded.latest,
              updated_at = excluded.updated_at, changed = excluded.changed
            WHERE excluded.latest > latest
            """,
            alert.id(),
            alert.building(),
            alert.raisedAt(),
            alert.isOpen(),
            alert.update(),
            alert.kind() == null ? null : Json.wordFor(alert.kind()),
            alert.updatedAt());
    String sql = "INSERT OR IGNORE INTO alert_update VALUES (?, ?, ?)";
    database.change(sql, alert.id(), alert.update(), Json.write(alert));
    return latest;
  }

  /** The latest update of each alert, newest alert first, for one building or, given null, all. */
  public List<Alert> list(@Nullable String building, int offset, int limit) {
    return select(Selection.of(building), offset, limit);
  }

  /** The latest update of each alert, newest alert first. */
  public List<Alert> select(Selection selection, int offset, int limit) {
    return select(selection, null, null, offset, limit);
  }

  /** The same, of one state and one kind; null stands for any. */
  public List<Alert> select(
      Selection selection,
      Alert.@Nullable State state,
      Alert.@Nullable Kind kind,
      int offset,
      int limit) {
    // Each form names only what it asks for, or SQLite could not choose its index.
    String page =
        "SELECT id FROM alert "
            + (state == Alert.State.OPEN ? "INDEXED BY open_alert " : "")
            + selection.where()
            + (state == null ? "" : state == Alert.State.OPEN ? "AND is_open " : "AND NOT is_open ")
            + (kind == null ? "" : "AND kind = '" + Json.wordFor(kind) + "' ")
            + "ORDER BY raised_at DESC, id LIMIT ?3 OFFSET ?4";
    return database.documents(
        Alert.class,
        LATEST + "WHERE id IN (" + page + ") ORDER BY raised_at DESC, id",
        selection.buildingsAsJson(),
        selection.drills(),
        limit,
        offset);
  }

  /** A number that rises whenever an alert is updated or acknowledged. */
  @ApiStatus.Internal
  public long lastChange() {
    return database.query("SELECT max(changed) FROM alert", row -> row.getLong(1)).get(0);
  }

  /**
   * The structural alerts that are open, however old, or were updated since a time; newest first.
   *
   * @param afterChange an earlier {@link #lastChange}, to leave out those that are as they were
   */
  @ApiStatus.Internal
  public List<Alert> current(Selection selection, Instant updatedSince, long afterChange) {
    return database.documents(
        Alert.class,
        LATEST
            + """
            WHERE id IN (
              SELECT id FROM alert INDEXED BY open_alert
              %1$s AND is_open AND kind = 'structural' AND changed > ?4
              UNION SELECT id FROM alert INDEXED BY alert_by_update
              %1$s AND kind = 'structural' AND updated_at >= ?3 AND changed > ?4)
            ORDER BY raised_at DESC, id
            """
                .formatted(selection.where()),
        selection.buildingsAsJson(),
        selection.drills(),
        updatedSince,
        afterChange);
  }

  /** The real ones. */
  public List<Alert> open(String building) {
    String sql =
        LATEST
            + "WHERE id IN (SELECT id FROM alert INDEXED BY open_alert WHERE building = ? AND is_open)";
    return database.documents(Alert.class, sql, building).stream()
        .filter(alert -> !alert.drill())
        .toList();
  }

  /** The latest update of each ageing alert, open or closed. */
  public List<Alert> ageing() {
    return database.documents(Alert.class, LATEST + "WHERE kind = 'ageing'");
  }

  /** Every update of one alert, in order. */
  public List<Alert> history(String id) {
    String sql = "SELECT document FROM alert_update WHERE alert = ? ORDER BY number";
    return database.documents(Alert.class, sql, id);
  }
}
