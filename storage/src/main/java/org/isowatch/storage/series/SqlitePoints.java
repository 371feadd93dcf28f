package org.isowatch.storage.series;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.isowatch.core.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Points in a SQLite file of their own, so that a long query holds up no alert in the catalogue.
 */
record SqlitePoints(Path file, Connection connection) implements PointStore {
  private static final int FORMAT = 1;

  /** A read of more than this takes a connection of its own, and so holds up no page. */
  private static final long LONG_READ = Duration.ofDays(31).toNanos();

  static SqlitePoints open(Path file) {
    try {
      Connection connection = connect(file);
      try (Statement statement = connection.createStatement()) {
        prepare(statement, file);
        return new SqlitePoints(file, connection);
      } catch (SQLException | InputException unusable) {
        connection.close();
        throw unusable;
      }
    } catch (SQLException failure) {
      throw new InputException(
          file + ": cannot open the time series: " + failure.getMessage(), failure);
    }
  }

  private static Connection connect(Path file) throws SQLException {
    return DriverManager.getConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri());
  }

  private static void prepare(Statement statement, Path file) throws SQLException {
    try (ResultSet version = statement.executeQuery("PRAGMA user_version")) {
      if (version.getInt(1) > FORMAT) {
        throw new InputException(
            "%s: it is in format %s, which this release does not know. Use a newer isowatch."
                .formatted(file, version.getInt(1)));
      }
    }
    statement.executeUpdate(
        """
        PRAGMA journal_mode = WAL;
        CREATE TABLE IF NOT EXISTS point (
          kind TEXT, building TEXT, time INTEGER, name TEXT, value REAL, least REAL, most REAL,
          PRIMARY KEY (kind, building, time, name)
        ) STRICT, WITHOUT ROWID;
        PRAGMA user_version = 1;
        """);
  }

  @Override
  public synchronized void write(String table, String building, List<SeriesPoint> points)
      throws IOException {
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT OR REPLACE INTO point VALUES (?, ?, ?, ?, ?, ?, ?)")) {
      connection.setAutoCommit(false);
      try {
        for (SeriesPoint point : points) {
          Double value = finiteOrNull(point.value());
          Double least = finiteOrNull(point.least());
          Double most = finiteOrNull(point.most());
          if (value != null || least != null || most != null) {
            bind(insert, table, building, point.time(), point.name(), value, least, most);
            insert.addBatch();
          }
        }
        insert.executeBatch();
      } finally {
        // Commits. Points that were written before a failure are simply written again.
        connection.setAutoCommit(true);
      }
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }

  private static @Nullable Double finiteOrNull(double number) {
    return Double.isFinite(number) ? number : null;
  }

  private static void bind(PreparedStatement statement, @Nullable Object... arguments)
      throws SQLException {
    for (int index = 0; index < arguments.length; index++) {
      statement.setObject(index + 1, arguments[index]);
    }
  }

  @Override
  public List<SeriesPoint> read(String table, String building, long from, long to)
      throws IOException {
    if ((double) to - from <= LONG_READ) {
      synchronized (this) {
        return read(connection, table, building, from, to);
      }
    }
    try (Connection own = connect(file)) {
      return read(own, table, building, from, to);
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }

  private List<SeriesPoint> read(
      Connection through, String table, String building, long from, long to) throws IOException {
    try (PreparedStatement query =
        through.prepareStatement(
            "SELECT name, time, value, least, most FROM point WHERE kind = ? AND building = ? AND time >= ? AND time < ? ORDER BY time")) {
      bind(query, table, building, from, to);
      List<SeriesPoint> points = new ArrayList<>();
      try (ResultSet rows = query.executeQuery()) {
        while (rows.next()) {
          String name = rows.getString(1);
          long time = rows.getLong(2);
          points.add(
              new SeriesPoint(name, time, number(rows, 3), number(rows, 4), number(rows, 5)));
        }
      }
      return points;
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }

  private static double number(ResultSet row, int column) throws SQLException {
    double value = row.getDouble(column);
    return value == 0 && row.wasNull() ? Double.NaN : value;
  }

  @Override
  public synchronized void removeBefore(String table, long time) throws IOException {
    try (PreparedStatement delete =
        connection.prepareStatement("DELETE FROM point WHERE kind = ? AND time < ?")) {
      bind(delete, table, time);
      delete.executeUpdate();
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }

  private IOException failed(SQLException failure) {
    return new IOException(file + ": " + failure.getMessage(), failure);
  }

  @Override
  public synchronized void close() throws IOException {
    try {
      connection.close();
    } catch (SQLException failure) {
      throw failed(failure);
    }
  }
}
