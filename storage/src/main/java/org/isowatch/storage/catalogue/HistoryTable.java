package org.isowatch.storage.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.ageing.BaselineReset;
import org.isowatch.core.ageing.Inspection;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.ageing.Standing;
import org.isowatch.core.json.Json;

/** What is known of each building's life: its layers' events, its baselines and its inspections. */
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

  private void add(String building, String kind, Instant time, Object entry) {
    database.change(
        "INSERT INTO logbook (building, kind, time, document) VALUES (?, ?, ?, ?)",
        building,
        kind,
        time,
        Json.write(entry));
  }

  /** The latest visit first. */
  public List<Inspection> inspections(String building) {
    return entries(building, "inspection", Inspection.class);
  }

  /** The latest first. */
  public List<BaselineReset> resets(String building) {
    return entries(building, "baseline", BaselineReset.class);
  }

  private <T> List<T> entries(String building, String kind, Class<T> type) {
    return database.query(
        "SELECT document FROM logbook WHERE building = ? AND kind = ? ORDER BY time DESC, id DESC",
        row -> Json.read(row.getString(1), type),
        building,
        kind);
  }

  public Standing standing(String building) {
    return database
        .query(
            "SELECT document FROM standing WHERE building = ?",
            row -> Json.read(row.getString(1), Standing.class),
            building)
        .stream()
        .findFirst()
        .orElse(Standing.NONE);
  }

  public void save(String building, Standing standing) {
    database.change(
        "INSERT OR REPLACE INTO standing VALUES (?, ?)", building, Json.write(standing));
  }
}
