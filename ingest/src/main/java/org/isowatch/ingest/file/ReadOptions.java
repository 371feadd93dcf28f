package org.isowatch.ingest.file;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.isowatch.core.unit.Unit;
import org.isowatch.ingest.inventory.Inventory;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about files that do not say it themselves.
 *
 * @param rate samples per second, for a table without a time column
 * @param timezone of times that state no offset
 * @param inventory gives the gains of channels that are in counts
 */
public record ReadOptions(
    @Nullable Unit unit, @Nullable Double rate, ZoneId timezone, @Nullable Inventory inventory) {
  public static final ReadOptions NONE = new ReadOptions(null, null, ZoneOffset.UTC);

  public ReadOptions(@Nullable Unit unit, @Nullable Double rate, ZoneId timezone) {
    this(unit, rate, timezone, null);
  }
}
