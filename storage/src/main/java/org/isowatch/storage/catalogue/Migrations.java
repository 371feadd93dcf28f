package org.isowatch.storage.catalogue;

import java.nio.file.Path;
import java.util.Optional;
import org.isowatch.core.input.InputException;
import org.isowatch.core.text.Resources;

/**
 * Brings a catalogue up to date. Migration N is the resource {@code migrations/N.sql}; a released
 * one is never edited. SQLite's {@code user_version} holds the number of the last one applied.
 */
final class Migrations {
  private Migrations() {}

  static void apply(Database database, Path file) {
    int version = versionOf(database);
    if (version > 0 && script(version).isEmpty()) {
      throw new InputException(
          "%s: the catalogue is at version %s, which this release does not know. Use a newer isowatch."
              .formatted(file, version));
    }
    for (int next = version + 1; script(next).isPresent(); next++) {
      int number = next;
      String sql = script(next).orElseThrow() + "\nPRAGMA user_version = " + next + ";";
      database.transaction(
          () -> {
            // Another process may have got there first.
            if (versionOf(database) < number) {
              database.script(sql);
            }
            return true;
          });
    }
  }

  private static Optional<String> script(int number) {
    return Resources.text(Migrations.class, "migrations/" + number + ".sql");
  }

  private static int versionOf(Database database) {
    return database.query("PRAGMA user_version", row -> row.getInt(1)).get(0);
  }
}
