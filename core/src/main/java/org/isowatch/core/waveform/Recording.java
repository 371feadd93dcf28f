package org.isowatch.core.waveform;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.annotations.ApiStatus;

/**
 * A finite record of one or more channels.
 *
 * @param traces at least one
 * @param dated false when times only count from an arbitrary zero
 */
public record Recording(List<Trace> traces, boolean dated, boolean simulated) {

  public Recording {
    traces = List.copyOf(traces);
  }

  /** A dated record of real sensors. */
  public static Recording measured(List<Trace> traces) {
    return new Recording(traces, true, false);
  }

  /** A dated record that is marked as simulated. */
  public static Recording simulated(List<Trace> traces) {
    return new Recording(traces, true, true);
  }

  /** The same record, with times that only count from an arbitrary zero. */
  public Recording undated() {
    return new Recording(traces, false, simulated);
  }

  /** The same samples, with the traces that only their flags kept apart joined. */
  @ApiStatus.Internal
  public Recording withoutFlags() {
    return new Recording(Segments.withoutFlags(traces), dated, simulated);
  }

  public long start() {
    return traces.stream().mapToLong(Trace::start).min().orElseThrow();
  }

  public long end() {
    return traces.stream().mapToLong(Trace::end).max().orElseThrow();
  }

  /** The moment whose instruments made the record: its start, or the latest ones if undated. */
  public Instant instrumentTime() {
    return dated ? Nanos.toInstant(start()) : Instant.MAX;
  }

  public Recording startingAt(Instant time) {
    long shift = Nanos.of(time) - start();
    return new Recording(
        traces.stream().map(trace -> trace.shifted(shift)).toList(), true, simulated);
  }

  /** The record cut into frames of a length in nanoseconds, in time order and made on demand. */
  public Stream<Frame> frames(long length) {
    return Stream.iterate(
            start(), from -> from < Long.MAX_VALUE, from -> nextFrameStart(from + length))
        .map(
            from ->
                traces.stream()
                    .flatMap(trace -> trace.between(from, from + length).stream())
                    .toList())
        .filter(pieces -> !pieces.isEmpty())
        .map(pieces -> new Frame(pieces, simulated));
  }

  /** Skips gaps, which may be years long. */
  private long nextFrameStart(long earliest) {
    return traces.stream()
        .filter(trace -> trace.end() > earliest)
        .mapToLong(trace -> Math.max(earliest, trace.start()))
        .min()
        .orElse(Long.MAX_VALUE);
  }
}
