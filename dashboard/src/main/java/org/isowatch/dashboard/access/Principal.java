package org.isowatch.dashboard.access;

import java.util.Set;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * The user or API token behind a request.
 *
 * @param name null while there are no users
 * @param buildings null for all
 */
public record Principal(@Nullable String name, Role role, @Nullable Set<String> buildings) {
  /** Whoever can reach loopback, while there are no users. */
  static final Principal LOCAL = new Principal(null, Role.ADMIN, null);

  static Principal ofUser(Account user) {
    return new Principal(user.name(), user.role(), user.buildings());
  }

  /** No user's name has a colon, so a token cannot pass for one. */
  static Principal ofToken(Account token) {
    return new Principal("token:" + token.name(), token.role(), token.buildings());
  }

  public boolean maySee(String building) {
    return buildings == null || buildings.contains(building);
  }

  public boolean seesAll() {
    return buildings == null;
  }
}
