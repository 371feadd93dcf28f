package org.isowatch.dashboard.web;

import java.util.Set;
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

  boolean maySee(String building) {
    return buildings == null || buildings.contains(building);
  }

  boolean seesAll() {
    return buildings == null;
  }
}
