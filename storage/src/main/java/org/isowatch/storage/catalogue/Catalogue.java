package org.isowatch.storage.catalogue;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.isowatch.core.input.InputException;
import org.jetbrains.annotations.ApiStatus;

/**
 * The catalogue. Every write is idempotent: a message that was seen before, or that is older than
 * what is stored, changes nothing and returns false. Safe for use by several threads.
 */
public final class Catalogue implements AutoCloseable {
  private final Database database;

  private Catalogue(Database database) {
    this.database = database;
  }

  /** Opens a catalogue, making or migrating it as needed. */
  public static Catalogue open(Path file) {
    Database database = Database.open(file);
    try {
      Migrations.apply(database, file);
      database.script(
          "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON;");
      if (database.text("SELECT event FROM ungrouped_event LIMIT 1").isPresent()) {
        database.transaction(new EarthquakeGrouping(database)::groupEarlierEvents);
      }
      return new Catalogue(database);
    } catch (InputException | UncheckedIOException unusable) {
      database.close();
      throw new InputException(String.valueOf(unusable.getMessage()), unusable);
    }
  }

  public EventTable events() {
    return new EventTable(database);
  }

  public EventMarkTable marks() {
    return new EventMarkTable(database);
  }

  public EarthquakeTable earthquakes() {
    return new EarthquakeTable(database);
  }

  public OriginTable origins() {
    return new OriginTable(database);
  }

  public AlertTable alerts() {
    return new AlertTable(database);
  }

  public AvailabilityTable availability() {
    return new AvailabilityTable(database);
  }

  public UserTable users() {
    return new UserTable(database);
  }

  public DutyTable duty() {
    return new DutyTable(database);
  }

  @ApiStatus.Internal
  public UnsentOrderTable unsentOrders() {
    return new UnsentOrderTable(database);
  }

  public HistoryTable history() {
    return new HistoryTable(database);
  }

  public ReadingTable readings() {
    return new ReadingTable(database);
  }

  /** Makes what has been written survive a loss of power, not just of this process. */
  public void sync() {
    database.texts("PRAGMA wal_checkpoint(PASSIVE)");
  }

  @Override
  public void close() {
    database.close();
  }
}
