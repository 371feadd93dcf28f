package org.isowatch.ingest.file;

import java.time.ZoneId;
import java.time.ZoneOffset;
import org.isowatch.core.unit.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about files that do not say it themselves.
 *
 * @param rate samples per second, for a table without a time column
 * @param timezone of times that state no offset
 */
public record ReadOptions(@Nullable Unit unit, @Nullable Double rate, ZoneId timezone) {
  public static final ReadOptions NONE = new ReadOptions(null, null, ZoneOffset.UTC);
}
