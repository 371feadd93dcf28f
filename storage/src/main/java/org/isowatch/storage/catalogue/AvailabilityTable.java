package org.isowatch.storage.catalogue;

import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.waveform.Nanos;
import org.jetbrains.annotations.ApiStatus;

/**
 * For how many seconds of each hour a station gave readings, and each channel was faulty in them.
 */
public final class AvailabilityTable {
  /** In place of a channel, for the station as a whole. */
  public static final String STATION = "";

  /**
   * Seconds of one hour.
   *
   * @param since the first moment in that hour that was counted
   */
  public record Count(
      String building, String channel, Instant hour, Instant since, double seconds) {}

  private final Database database;

  AvailabilityTable(Database database) {
    this.database = database;
  }

  /** The faults that cost no availability, as they were mended. */
  @ApiStatus.Internal
  public MendedFaultTable mended() {
    return new MendedFaultTable(database);
  }

  /** Adds to what is stored. */
  public void add(Collection<Count> counts) {
    String sql =
        "INSERT INTO availability VALUES (?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET seconds = seconds + excluded.seconds";
    database.transaction(
        () -> {
          for (Count each : counts) {
            database.change(sql, each.building, each.hour, each.channel, each.since, each.seconds);
          }
          return true;
        });
  }

  /** From an hour onwards, oldest first. */
  public List<Count> since(String building, Instant hour) {
    return database.query(
        "SELECT * FROM availability WHERE building = ? AND hour >= ? ORDER BY hour",
        row ->
            new Count(
                building,
                row.getString("channel"),
                Nanos.toInstant(row.getLong("hour")),
                Nanos.toInstant(row.getLong("since")),
                row.getDouble("seconds")),
        building,
        hour);
  }

  /** When the station was first heard, if ever. */
  public Optional<Instant> firstHeard(String building) {
    return database.first(
        "SELECT since FROM availability WHERE building = ? ORDER BY hour, channel LIMIT 1",
        row -> Nanos.toInstant(row.getLong(1)),
        building);
  }
}
