package org.isowatch.storage.catalogue;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.isowatch.core.access.Account;
import org.isowatch.core.input.InputException;

/** The people who may log in, and the way to their sessions, the API tokens and the audit log. */
public final class UserTable {
  private static final int SHORTEST_PASSWORD = 8;
  private static final int LONGEST_PASSWORD = 256;

  private final Database database;

  UserTable(Database database) {
    this.database = database;
  }

  public SessionTable sessions() {
    return new SessionTable(database);
  }

  public TokenTable tokens() {
    return new TokenTable(database);
  }

  public AuditTable audit() {
    return new AuditTable(database);
  }

  public boolean isEmpty() {
    return database.texts("SELECT name FROM user LIMIT 1").isEmpty();
  }

  public List<Account> list() {
    return database.query("SELECT * FROM user ORDER BY name", AccountColumns::read);
  }

  /** Returns false if the name is taken. Slow, as it hashes the password. */
  public boolean add(Account account, String password) {
    return AccountColumns.insert(database, "user", account, hashOfNew(password));
  }

  /** Also ends the user's sessions. Returns false if there is no such user. */
  public boolean remove(String name) {
    return database.change("DELETE FROM user WHERE name = ?", Account.nameOf(name));
  }

  /**
   * Also ends the user's sessions and forgets their browsers. Returns false if there is no such
   * user.
   */
  public boolean changePassword(String name, String password) {
    String hash = hashOfNew(password);
    String user = Account.nameOf(name);
    return database.transaction(
        () -> {
          database.change("DELETE FROM session WHERE user = ?", user);
          database.change("DELETE FROM browser WHERE user = ?", user);
          return database.change("UPDATE user SET hash = ? WHERE name = ?", hash, user);
        });
  }

  public boolean has(String name) {
    return database.text("SELECT name FROM user WHERE name = ?", Account.nameOf(name)).isPresent();
  }

  /**
   * Starts a session if the password is right, and returns its secret. It is as slow for a name
   * that does not exist, and holds no lock while it hashes.
   */
  public Optional<String> logIn(String name, String password, Instant now) {
    String user = Account.nameOf(name);
    String hash =
        database.text("SELECT hash FROM user WHERE name = ?", user).orElse(PasswordHash.DECOY);
    return PasswordHash.matches(hash, password)
        ? sessions().start(user, hash, now)
        : Optional.empty();
  }

  private static String hashOfNew(String password) {
    int length = password.codePointCount(0, password.length());
    if (length < SHORTEST_PASSWORD || length > LONGEST_PASSWORD) {
      throw new InputException(
          "the password must have %s to %s characters. Several words make a good one."
              .formatted(SHORTEST_PASSWORD, LONGEST_PASSWORD));
    }
    return PasswordHash.of(password);
  }
}
