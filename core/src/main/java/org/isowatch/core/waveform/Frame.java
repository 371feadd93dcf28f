package org.isowatch.core.waveform;

import java.util.List;

/**
 * A short piece of a station's channels, in the units that the building file gives them.
 *
 * @param traces at least one
 */
public record Frame(List<Trace> traces, boolean simulated) {
  /** The length of the frames that an agent sends, in nanoseconds. */
  public static final long LENGTH = Nanos.PER_SECOND / 10;

  public Frame {
    traces = List.copyOf(traces);
  }

  /** The time of the newest sample. */
  public long lastSampleTime() {
    long newest = traces.get(0).start();
    for (Trace trace : traces) {
      newest = Math.max(newest, trace.timeOf(trace.length() - 1L));
    }
    return newest;
  }
}
