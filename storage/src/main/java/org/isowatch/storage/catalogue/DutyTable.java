package org.isowatch.storage.catalogue;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.building.Severity;
import org.isowatch.core.duty.Acknowledgement;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.MaintenanceWindow;
import org.isowatch.core.duty.TestMessage;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;

/** What operators did about alerts, and what became of the messages. All may be saved twice. */
public final class DutyTable {
  private final Database database;

  DutyTable(Database database) {
    this.database = database;
  }

  /** True if it is the first at its level. */
  public boolean save(Acknowledgement seen) {
    String sql = "INSERT OR IGNORE INTO acknowledgement VALUES (?, ?, ?)";
    return database.change(sql, seen.alert(), rankOf(seen.level()), Json.write(seen));
  }

  /** The one that holds for the alert's present level. */
  public Optional<Acknowledgement> acknowledgementOf(Alert alert) {
    String sql =
        "SELECT document FROM acknowledgement WHERE alert = ? AND level >= ? ORDER BY level";
    return database
        .text(sql, alert.id(), rankOf(alert.level()))
        .map(document -> Json.read(document, Acknowledgement.class));
  }

  private static int rankOf(Severity level) {
    return switch (level) {
      case NONE -> 0;
      case WATCH -> 1;
      case WARNING -> 2;
      case ALARM -> 3;
    };
  }

  /** True if that changed anything. Nothing undoes a delivery. */
  public boolean save(Delivery delivery) {
    if (delivery.state() == Delivery.State.SENT) {
      // A crash can lose the word that an earlier message was merged into this one.
      database.change(
          """
          UPDATE delivery SET state = 'merged', document = json_set(document, '$.state', 'merged')
          WHERE alert = ? AND recipient = ? AND number < ? AND state = 'pending'
          """,
          delivery.alert(),
          delivery.recipient(),
          delivery.update());
    }
    return database.change(
        """
        INSERT INTO delivery VALUES (?, ?, ?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET state = excluded.state, time = excluded.time, document = excluded.document
        WHERE state <> 'sent' AND document <> excluded.document AND (excluded.time >= time OR excluded.state = 'sent')
        """,
        delivery.id(),
        delivery.alert(),
        delivery.recipient(),
        delivery.update(),
        delivery.state().toString(),
        delivery.time(),
        Json.write(delivery));
  }

  /** In the order in which they were first heard of. */
  public List<Delivery> deliveriesOf(String alert) {
    return database.documents(
        Delivery.class, "SELECT document FROM delivery WHERE alert = ? ORDER BY rowid", alert);
  }

  public void save(MaintenanceWindow window, boolean cancelled) {
    database.change(
        """
        INSERT INTO maintenance_window VALUES (?, ?, ?, ?, ?)
        ON CONFLICT (id) DO UPDATE SET cancelled = max(cancelled, excluded.cancelled)
        """,
        window.id(),
        window.from(),
        window.until(),
        cancelled,
        Json.write(window));
  }

  /** Present and future ones, the earliest first. */
  public List<MaintenanceWindow> windows(Instant now) {
    return database.documents(
        MaintenanceWindow.class,
        "SELECT document FROM maintenance_window INDEXED BY window_by_end WHERE until_time > ? AND NOT cancelled ORDER BY from_time, id",
        now);
  }

  public void save(TestMessage test) {
    database.change("INSERT OR IGNORE INTO test_message VALUES (?)", test.id());
  }

  public boolean isTest(String id) {
    return database.text("SELECT id FROM test_message WHERE id = ?", id).isPresent();
  }
}
