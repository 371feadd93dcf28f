package org.isowatch.storage.catalogue;

import java.util.Optional;
import org.isowatch.core.json.Json;

/**
 * The events that are marked as no earthquake. A mark lapses when its event gains data or a
 * revision.
 */
public final class EventMarkTable {
  private final Database database;

  EventMarkTable(Database database) {
    this.database = database;
  }

  /** Marks an event as it was seen; false, and no change, if the event has changed since. */
  public boolean mark(EventSummary seen, EventMark mark) {
    return database.transaction(
        () -> {
          if (!new EventTable(database).find(seen.id()).equals(Optional.of(seen))) {
            return false;
          }
          database.change(
              "INSERT OR REPLACE INTO event_mark VALUES (?, ?)", seen.id(), Json.write(mark));
          database.change("DELETE FROM layer_event WHERE event = ?", seen.id());
          new EarthquakeGrouping(database).reviewEarthquakeOf(seen.id());
          return true;
        });
  }

  /** False if the event had no mark. */
  public boolean unmark(String event) {
    return database.transaction(
        () -> {
          if (!database.change("DELETE FROM event_mark WHERE event = ?", event)) {
            return false;
          }
          database.change(
              "INSERT INTO layer_event SELECT * FROM assessed_layer WHERE id = ?", event);
          new EarthquakeGrouping(database).reviewEarthquakeOf(event);
          return true;
        });
  }

  public boolean isMarked(String event) {
    return database.text("SELECT event FROM event_mark WHERE event = ?", event).isPresent();
  }
}
