package org.isowatch.storage.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import org.isowatch.core.input.InputException;
import org.isowatch.core.json.Json;
import org.isowatch.core.waveform.Nanos;
import org.jspecify.annotations.Nullable;

/** One SQLite connection, which threads take in turn. */
final class Database implements AutoCloseable {
  /** How long to wait for another process: commands write users while the service runs. */
  private static final String BUSY_MILLIS = "10000";

  private final Path file;
  private final Connection connection;

  /**
   * The statements that change rows, which are few and constant. They close with the connection.
   */
  private final Map<String, PreparedStatement> prepared = new HashMap<>();

  interface RowReader<T> {
    T read(ResultSet row) throws SQLException;
  }

  private Database(Path file, Connection connection) {
    this.file = file;
    this.connection = connection;
  }

  static Database open(Path file) {
    try {
      Properties settings = new Properties();
      settings.setProperty("busy_timeout", BUSY_MILLIS);
      // Else the driver follows each insert with a query for its row id.
      settings.setProperty("jdbc.get_generated_keys", "false");
      return new Database(
          file,
          DriverManager.getConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri(), settings));
    } catch (SQLException failure) {
      throw new InputException(
          file + ": cannot open the catalogue: " + failure.getMessage(), failure);
    }
  }

  /** For tests that count its work. */
  Connection connection() {
    return connection;
  }

  /** Runs statements that take no arguments. */
  synchronized void script(String sql) {
    try (Statement statement = connection.createStatement()) {
      statement.executeUpdate(sql);
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }

  /** Returns whether any row was changed. */
  synchronized boolean change(String sql, @Nullable Object... arguments) {
    try {
      PreparedStatement statement = prepared.get(sql);
      if (statement == null) {
        statement = connection.prepareStatement(sql);
        prepared.put(sql, statement);
      }
      bind(statement, arguments);
      return statement.executeUpdate() > 0;
    } catch (SQLException failure) {
      // The driver closes a statement that has failed.
      prepared.remove(sql);
      throw failed(failure);
    }
  }

  synchronized <T> List<T> query(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      bind(statement, arguments);
      List<T> results = new ArrayList<>();
      try (ResultSet rows = statement.executeQuery()) {
        while (rows.next()) {
          results.add(reader.read(rows));
        }
      }
      return results;
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }

  <T> Optional<T> first(String sql, RowReader<T> reader, @Nullable Object... arguments) {
    return query(sql, reader, arguments).stream().findFirst();
  }

  /** The first column of the first row. */
  Optional<String> text(String sql, @Nullable Object... arguments) {
    return first(sql, row -> row.getString(1), arguments);
  }

  /** The JSON in the first column of each row. */
  <T> List<T> documents(Class<T> type, String sql, @Nullable Object... arguments) {
    return query(sql, row -> Json.read(row.getString(1), type), arguments);
  }

  /** The first column of each row. */
  List<String> texts(String sql, @Nullable Object... arguments) {
    return query(sql, row -> row.getString(1), arguments);
  }

  /** Does all of the work or none of it, and returns its answer. */
  synchronized boolean transaction(BooleanSupplier work) {
    script("BEGIN IMMEDIATE");
    try {
      boolean answer = work.getAsBoolean();
      script("COMMIT");
      return answer;
    } catch (RuntimeException failure) {
      try {
        script("ROLLBACK");
      } catch (UncheckedIOException alreadyRolledBack) {
        failure.addSuppressed(alreadyRolledBack);
      }
      throw failure;
    }
  }

  private static void bind(PreparedStatement statement, @Nullable Object[] arguments)
      throws SQLException {
    for (int index = 0; index < arguments.length; index++) {
      statement.setObject(
          index + 1,
          arguments[index] instanceof Instant time ? (Object) Nanos.of(time) : arguments[index]);
    }
  }

  private UncheckedIOException failed(SQLException failure) {
    return new UncheckedIOException(file + ": " + failure.getMessage(), new IOException(failure));
  }

  @Override
  public synchronized void close() {
    try {
      connection.close();
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }
}
