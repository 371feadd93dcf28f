package org.isowatch.storage.catalogue;

import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.isowatch.core.access.Account;
import org.isowatch.core.waveform.Nanos;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logins that are in force, and the browsers from which each user has logged in before. */
public final class SessionTable {
  private static final Logger LOG = LoggerFactory.getLogger(SessionTable.class);

  /** A session ends when unused for this long. One that is in use never does. */
  private static final Duration LONGEST_UNUSED = Duration.ofDays(30);

  private static final Duration BETWEEN_RENEWALS = Duration.ofHours(1);
  private static final int MOST_PER_USER = 200;

  private final Database database;

  private record Found(Account account, Instant usedAt) {}

  SessionTable(Database database) {
    this.database = database;
  }

  /** Empty if the password was changed while it was being checked. */
  Optional<String> start(String user, String passwordHash, Instant now) {
    String secret = Secrets.fresh();
    String sql = "INSERT INTO session SELECT ?, name, ? FROM user WHERE name = ? AND hash = ?";
    boolean started = database.change(sql, Secrets.digest(secret), now, user, passwordHash);
    keepNewest("session", user);
    return started ? Optional.of(secret) : Optional.empty();
  }

  /** The user of a session that is in force. Asking counts as use. */
  public Optional<Account> use(String secret, Instant now) {
    String hash = Secrets.digest(secret);
    Optional<Found> found =
        database.first(
            "SELECT name, role, buildings, used_at FROM session JOIN user ON user.name = session.user WHERE session.hash = ? AND used_at > ?",
            row -> new Found(AccountColumns.read(row), Nanos.toInstant(row.getLong("used_at"))),
            hash,
            now.minus(LONGEST_UNUSED));
    if (found.isPresent() && found.get().usedAt.plus(BETWEEN_RENEWALS).isBefore(now)) {
      try {
        database.change("UPDATE session SET used_at = ? WHERE hash = ?", now, hash);
      } catch (UncheckedIOException unwritable) {
        // A full disk must not blank the screen that reports it.
        LOG.debug("Cannot renew a session", unwritable);
      }
    }
    return found.map(Found::account);
  }

  public void end(String secret) {
    database.change("DELETE FROM session WHERE hash = ?", Secrets.digest(secret));
  }

  /** Returns a secret for a browser to keep. It opens nothing, and only shows a past login. */
  public String rememberBrowser(String user, Instant now) {
    String secret = Secrets.fresh();
    String sql = "INSERT INTO browser SELECT ?, name, ? FROM user WHERE name = ?";
    database.change(sql, Secrets.digest(secret), now, user);
    keepNewest("browser", user);
    return secret;
  }

  public boolean knowsBrowser(String user, String secret) {
    String sql = "SELECT user FROM browser WHERE hash = ? AND user = ?";
    return database.text(sql, Secrets.digest(secret), user).isPresent();
  }

  private void keepNewest(String table, String user) {
    String sql =
        "DELETE FROM %1$s WHERE hash IN (SELECT hash FROM %1$s WHERE user = ? ORDER BY used_at DESC LIMIT -1 OFFSET ?)"
            .formatted(table);
    database.change(sql, user, MOST_PER_USER);
  }
}
