package org.isowatch.dashboard.web;

import java.util.Set;
import org.isowatch.core.access.Account;
import org.isowatch.core.access.Role;
import org.jspecify.annotations.Nullable;

/**
 * Who is asking.
 *
 * @param name null while there are no users
 * @param buildings null for all
 */
record Caller(@Nullable String name, Role role, @Nullable Set<String> buildings) {
  /** Whoever can reach loopback, while there are no users. */
  static final Caller LOCAL = new Caller(null, Role.ADMIN, null);

  static Caller ofUser(Account user) {
    return new Caller(user.name(), user.role(), user.buildings());
  }

  /** No user's name has a colon, so a token cannot pass for one. */
  static Caller ofToken(Account token) {
    return new Caller("token:" + token.name(), token.role(), token.buildings());
  }

  boolean maySee(String building) {
    return buildings == null || buildings.contains(building);
  }

  boolean seesAll() {
    return buildings == null;
  }
}
