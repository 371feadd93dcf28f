package org.isowatch.storage.catalogue;

import java.util.List;
import org.isowatch.core.waveform.Nanos;

/** The audit log. What was done is kept for good, so no flood of refusals can push it out. */
public final class AuditTable {
  private static final int REFUSALS_KEPT = 100_000;

  private final Database database;

  AuditTable(Database database) {
    this.database = database;
  }

  public void add(AuditEntry entry) {
    database.change(
        "INSERT INTO audit (time, user, address, action, subject, outcome) VALUES (?, ?, ?, ?, ?, ?)",
        entry.time(),
        entry.user(),
        entry.address(),
        entry.action(),
        entry.subject(),
        entry.outcome().name());
    database.change(
        "DELETE FROM audit WHERE outcome <> 'DONE' AND number <= (SELECT max(number) FROM audit) - ?",
        REFUSALS_KEPT);
  }

  /** Newest first. */
  public List<AuditEntry> list(int offset, int limit) {
    return database.query(
        "SELECT * FROM audit ORDER BY number DESC LIMIT ? OFFSET ?",
        row ->
            new AuditEntry(
                Nanos.toInstant(row.getLong("time")),
                row.getString("user"),
                row.getString("address"),
                row.getString("action"),
                row.getString("subject"),
                AuditEntry.Outcome.valueOf(row.getString("outcome"))),
        limit,
        offset);
  }
}
