package org.isowatch.storage.catalogue;

import java.util.Optional;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.json.Json;
import org.jetbrains.annotations.ApiStatus;

/** Operators' orders that were confirmed, but that the broker does not have yet. */
@ApiStatus.Internal
public final class UnsentOrderTable {
  private final Database database;

  UnsentOrderTable(Database database) {
    this.database = database;
  }

  public void add(DutyOrder order) {
    database.change("INSERT INTO unsent_order (document) VALUES (?)", Json.write(order));
  }

  public Optional<DutyOrder> oldest() {
    return database
        .text("SELECT document FROM unsent_order ORDER BY id LIMIT 1")
        .map(document -> Json.read(document, DutyOrder.class));
  }

  public void removeOldest() {
    database.change("DELETE FROM unsent_order WHERE id = (SELECT min(id) FROM unsent_order)");
  }
}
