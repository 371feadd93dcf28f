package org.isowatch.storage.catalogue;

import java.util.Set;
import org.isowatch.core.json.Json;
import org.jspecify.annotations.Nullable;

/**
 * Which events or alerts a list holds.
 *
 * @param buildings null for all
 * @param drills whether drills are listed among the real ones
 */
public record Selection(@Nullable Set<String> buildings, boolean drills) {
  /** Over the columns id and building; takes {@link #buildingsAsJson} as ?1 and drills as ?2. */
  private static final String CONDITION =
      "WHERE (?1 IS NULL OR building IN (SELECT value FROM json_each(?1))) AND (?2 OR id NOT GLOB building || '-drill-*') ";

  /** The real ones of a building or, given null, of all. */
  static Selection of(@Nullable String building) {
    return new Selection(building == null ? null : Set.of(building), false);
  }

  /** The WHERE clause, in a form that lets SQLite use its index on the building. */
  String where() {
    return buildings == null ? CONDITION : CONDITION.replace("?1 IS NULL OR ", "");
  }

  @Nullable String buildingsAsJson() {
    return buildings == null ? null : Json.write(buildings);
  }
}
