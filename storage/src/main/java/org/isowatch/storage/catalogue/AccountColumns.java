package org.isowatch.storage.catalogue;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.isowatch.core.json.Json;

/** The columns {@code name, role, buildings}, which users and tokens share. */
final class AccountColumns {
  private AccountColumns() {}

  static Account read(ResultSet row) throws SQLException {
    String buildings = row.getString("buildings");
    return new Account(
        row.getString("name"),
        Role.valueOf(row.getString("role")),
        buildings == null ? null : Set.of(Json.read(buildings, String[].class)));
  }

  /** Adds a row to {@code user} or {@code token}; false if the name is taken. */
  static boolean insert(Database database, String table, Account account, String hash) {
    Set<String> buildings = account.buildings();
    String json = buildings == null ? null : Json.write(buildings);
    String sql =
        "INSERT INTO %s (name, role, buildings, hash) VALUES (?, ?, ?, ?) ON CONFLICT (name) DO NOTHING"
            .formatted(table);
    return database.change(sql, account.name(), account.role().name(), json, hash);
  }
}
