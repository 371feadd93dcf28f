package org.isowatch.ingest.format;

import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;

/** What an agency did to a record before it published it. The first three rise in refinement. */
public enum Processing {
  /** The recorder's counts, scaled at most. */
  COUNTS,
  UNCORRECTED,
  CORRECTED,
  /** A velocity or displacement that was computed from the acceleration. */
  INTEGRATED,
  /** The format does not say. */
  UNSTATED;

  /** Of an agency's series in a unit, given that of its acceleration. */
  Processing orIntegrated(Unit unit) {
    return unit.dimension() == Dimension.ACCELERATION ? this : INTEGRATED;
  }
}
