package org.isowatch.storage.catalogue;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;

/** Each building's latest reading, and every reading and the latest spectra of each event. */
public final class ReadingTable {
  private final Database database;

  ReadingTable(Database database) {
    this.database = database;
  }

  /** Stores a reading; true if it is now the building's latest. */
  public boolean save(Reading reading, Instant now) {
    String document = Json.write(reading);
    Reading.EventPhase event = reading.event();
    saveOfEvent(reading, document);
    return database.change(
        """
        INSERT INTO latest_reading VALUES (?, ?, ?, ?, ?) ON CONFLICT (building) DO UPDATE
        SET received = excluded.received, time = excluded.time, ended = excluded.ended, document = excluded.document
        WHERE (excluded.received, excluded.time, excluded.ended) > (received, time, ended) OR received > ?
        """,
        // One that was received "later" than a fresh reading comes from a clock since set back.
        reading.building(),
        reading.received(),
        reading.time(),
        event != null && event.ended(),
        document,
        reading.isFreshAt(now) ? now : null);
  }

  /** Stores readings together; returns those that were their building's latest as they came. */
  public List<Reading> saveAll(List<Reading> readings, Instant now) {
    List<Reading> latest = new ArrayList<>();
    if (!readings.isEmpty()) {
      database.transaction(
          () -> latest.addAll(readings.stream().filter(reading -> save(reading, now)).toList()));
    }
    return latest;
  }

  /** Stores a reading with its event only, never as the building's latest. */
  public void saveOfEvent(Reading reading) {
    saveOfEvent(reading, Json.write(reading));
  }

  private void saveOfEvent(Reading reading, String document) {
    Reading.EventPhase event = reading.event();
    if (event != null) {
      String sql = "INSERT OR IGNORE INTO event_reading VALUES (?, ?, ?, ?)";
      database.change(sql, event.id(), reading.time(), event.ended(), document);
    }
  }

  /** Stores spectra; true if they are now the event's latest. */
  public boolean save(RunningSpectra spectra) {
    return database.change(
        """
        INSERT INTO event_spectra VALUES (?, ?, ?) ON CONFLICT (event) DO UPDATE
        SET time = excluded.time, document = excluded.document WHERE excluded.time > time
        """,
        spectra.event(),
        spectra.time(),
        Json.write(spectra));
  }

  public Optional<Reading> latest(String building) {
    return database
        .text("SELECT document FROM latest_reading WHERE building = ?", building)
        .map(document -> Json.read(document, Reading.class));
  }

  /** An event's readings in order, as the JSON that was stored. */
  public List<String> ofEvent(String event) {
    return database.texts(
        "SELECT document FROM event_reading WHERE event = ? ORDER BY time, ended", event);
  }

  /** An event's latest spectra, as the JSON that was stored. */
  public Optional<String> spectraOf(String event) {
    return database.text("SELECT document FROM event_spectra WHERE event = ?", event);
  }
}
