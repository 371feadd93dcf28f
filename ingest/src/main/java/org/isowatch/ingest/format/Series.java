package org.isowatch.ingest.format;

import java.time.Instant;
import java.util.Optional;
import org.isowatch.core.unit.Dimension;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;

/**
 * A trace with what its file says about it.
 *
 * @param dated false when its times count from an arbitrary zero
 * @param quantity what it measures, where the file states that but no unit
 */
public record Series(
    Trace trace, boolean dated, Processing processing, @Nullable Dimension quantity) {

  /** Of a trace whose times count from a start, if that is known. */
  static Series of(Trace trace, Optional<Instant> start, Processing processing) {
    return new Series(
        trace.shifted(start.map(Nanos::of).orElse(0L)), start.isPresent(), processing, null);
  }

  public Series with(Trace changed) {
    return new Series(changed, dated, processing, quantity);
  }

  public boolean measures(Dimension dimension) {
    Unit unit = trace.unit();
    return (unit == null ? quantity : unit.dimension()) == dimension;
  }
}
