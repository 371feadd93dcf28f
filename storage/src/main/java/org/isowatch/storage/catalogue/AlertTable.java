package org.isowatch.storage.catalogue;

import java.util.List;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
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
            INSERT INTO alert (id, building, raised_at, is_open, latest) VALUES (?, ?, ?, ?, ?)
            ON CONFLICT (id) DO UPDATE SET is_open = excluded.is_open, latest = excluded.latest
            WHERE excluded.latest > latest
            """,
            alert.id(),
            alert.building(),
            alert.raisedAt(),
            alert.isOpen(),
            alert.update());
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
    return database.documents(
        Alert.class,
        LATEST
            + selection.where()
            + "AND (?5 IS NULL OR is_open = ?5) AND (?6 IS NULL OR document ->> 'kind' = ?6) "
            + "ORDER BY raised_at DESC, id LIMIT ?3 OFFSET ?4",
        selection.buildingsAsJson(),
        selection.drills(),
        limit,
        offset,
        state == null ? null : state == Alert.State.OPEN,
        kind == null ? null : Json.wordFor(kind));
  }

  /** The real ones. */
  public List<Alert> open(String building) {
    String sql = LATEST + "WHERE building = ? AND is_open";
    return database.documents(Alert.class, sql, building).stream()
        .filter(alert -> !alert.drill())
        .toList();
  }

  /** The latest update of each ageing alert, open or closed. */
  public List<Alert> ageing() {
    return database.documents(Alert.class, LATEST + "WHERE document ->> 'kind' = 'ageing'");
  }

  /** Every update of one alert, in order. */
  public List<Alert> history(String id) {
    String sql = "SELECT document FROM alert_update WHERE alert = ? ORDER BY number";
    return database.documents(Alert.class, sql, id);
  }
}
