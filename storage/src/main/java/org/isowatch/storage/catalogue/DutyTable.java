package org.isowatch.storage.catalogue;

/** What became of alerts. */
public final class DutyTable {
  @SuppressWarnings("unused")
  private final Database database;

  DutyTable(Database database) {
    this.database = database;
  }
}
