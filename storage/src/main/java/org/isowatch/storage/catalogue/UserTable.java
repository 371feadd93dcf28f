package org.isowatch.storage.catalogue;

/** Who may log in. */
public final class UserTable {
  @SuppressWarnings("unused")
  private final Database database;

  UserTable(Database database) {
    this.database = database;
  }
}
