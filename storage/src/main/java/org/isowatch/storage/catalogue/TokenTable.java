package org.isowatch.storage.catalogue;

import java.util.List;
import java.util.Optional;
import org.isowatch.core.access.Account;

/** API tokens. Each has a role and buildings of its own, and belongs to no user. */
public final class TokenTable {
  /** Lets a scanner for leaked secrets recognise one. */
  private static final String PREFIX = "isowatch_";

  private final Database database;

  TokenTable(Database database) {
    this.database = database;
  }

  /** Returns the token, of which only a hash is kept; empty if the name is taken. */
  public Optional<String> add(Account account) {
    String token = PREFIX + Secrets.fresh();
    return AccountColumns.insert(database, "token", account, Secrets.digest(token))
        ? Optional.of(token)
        : Optional.empty();
  }

  public List<Account> list() {
    return database.query("SELECT * FROM token ORDER BY name", AccountColumns::read);
  }

  public Optional<Account> find(String token) {
    return database.first(
        "SELECT * FROM token WHERE hash = ?", AccountColumns::read, Secrets.digest(token));
  }

  /** Returns false if no token has that name. */
  public boolean revoke(String name) {
    return database.change("DELETE FROM token WHERE name = ?", Account.nameOf(name));
  }
}
