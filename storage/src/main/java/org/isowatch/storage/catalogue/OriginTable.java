package org.isowatch.storage.catalogue;

import java.time.Instant;
import java.util.List;
import org.isowatch.core.earthquake.Origin;
import org.isowatch.core.json.Json;

/** The origins that seismic networks have reported. */
public final class OriginTable {
  /** Where an origin came from. */
  public enum Source {
    FDSN,
    QUAKEML
  }

  /** Origins are written so many at a time, so that a large file keeps no reading waiting. */
  private static final int BATCH = 500;

  private final Database database;

  OriginTable(Database database) {
    this.database = database;
  }

  /** Takes all that a source now has between two times. What it no longer has was withdrawn. */
  public void replace(Source source, Instant from, Instant to, List<Origin> origins) {
    String name = Json.wordFor(source);
    for (int first = 0; first < origins.size(); first += BATCH) {
      List<Origin> batch = origins.subList(first, Math.min(origins.size(), first + BATCH));
      database.transaction(
          () -> {
            for (Origin origin : batch) {
              database.change(
                  "INSERT OR REPLACE INTO origin VALUES (?, ?, ?, ?)",
                  name,
                  origin.id(),
                  origin.time(),
                  Json.write(origin));
            }
            return true;
          });
    }
    database.change(
        "DELETE FROM origin WHERE source = ? AND time BETWEEN ? AND ? AND id NOT IN (SELECT value FROM json_each(?))",
        name,
        from,
        to,
        Json.write(origins.stream().map(Origin::id).toList()));
  }

  public List<Origin> between(Instant from, Instant to) {
    return database.documents(
        Origin.class,
        "SELECT document FROM origin WHERE time BETWEEN ? AND ? ORDER BY time, source, id",
        from,
        to);
  }
}
