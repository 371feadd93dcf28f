package org.isowatch.storage.catalogue;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.isowatch.core.reading.SensorFault;
import org.jetbrains.annotations.ApiStatus;

/** How many passing faults of each kind each channel had, by the hour, over the last month. */
@ApiStatus.Internal
public final class MendedFaultTable {
  private static final Duration KEPT = Duration.ofDays(31);

  /** One channel's faults of one kind, in one hour. */
  public record Key(String building, Instant hour, SensorFault fault) {}

  private record Total(String channel, String kind, int number) {}

  private final Database database;

  MendedFaultTable(Database database) {
    this.database = database;
  }

  /** Adds to what is stored, and drops what is over a month older. */
  public void add(Map<Key, Integer> counts) {
    String sql =
        "INSERT INTO mended_fault VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET number = number + excluded.number";
    database.transaction(
        () -> {
          counts.forEach(
              (key, count) -> {
                database.change(
                    sql,
                    key.building,
                    key.hour,
                    key.fault.channel(),
                    key.fault.kind().toString(),
                    count);
                database.change(
                    "DELETE FROM mended_fault WHERE building = ? AND hour < ?",
                    key.building,
                    key.hour.minus(KEPT));
              });
          return true;
        });
  }

  /** By channel and then by kind, the numbers from an hour onwards. None of them is zero. */
  public Map<String, Map<String, Integer>> since(String building, Instant hour) {
    Map<String, Map<String, Integer>> counts = new HashMap<>();
    database
        .query(
            "SELECT channel, kind, sum(number) FROM mended_fault WHERE building = ? AND hour >= ? GROUP BY channel, kind",
            row -> new Total(row.getString(1), row.getString(2), row.getInt(3)),
            building,
            hour)
        .forEach(
            total ->
                counts
                    .computeIfAbsent(total.channel, channel -> new TreeMap<>())
                    .put(total.kind, total.number));
    return counts;
  }
}
