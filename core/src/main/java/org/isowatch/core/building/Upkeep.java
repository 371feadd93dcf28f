package org.isowatch.core.building;

import org.jspecify.annotations.Nullable;

/**
 * How often a building is visited, and what each of its isolation layers may go through in its
 * life.
 *
 * @param travel m
 * @param energy J
 */
public record Upkeep(
    int inspectionMonths,
    @Nullable Double travel,
    @Nullable Double cycles,
    @Nullable Double energy) {
  public static final Upkeep USUAL = new Upkeep(12, null, null, null);
}
