package org.isowatch.analytics.timing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/** One channel's latest run of traces whose times do not fit the others'. */
final class MistimedTraces {
  /** A trace further than this from the run starts a new one; and no more than this is kept. */
  private static final long LONGEST = 30 * Nanos.PER_SECOND;

  private static final int MOST_TRACES = 20_000;

  private final Deque<Trace> traces = new ArrayDeque<>();
  private long newestAtStart;

  /** Takes a trace, with the newest time of the data that does fit. */
  void add(Trace trace, long newest) {
    if (!traces.isEmpty() && Math.abs(trace.start() - traces.getLast().end()) > LONGEST) {
      traces.clear();
    }
    newestAtStart = traces.isEmpty() ? newest : newestAtStart;
    traces.addLast(trace);
    while (traces.size() > MOST_TRACES || (traces.size() > 2 && length() > LONGEST)) {
      traces.removeFirst();
    }
  }

  boolean isEmpty() {
    return traces.isEmpty();
  }

  int count() {
    return traces.size();
  }

  long start() {
    return traces.getFirst().start();
  }

  long length() {
    return traces.isEmpty() ? 0 : traces.getLast().end() - start();
  }

  /** Whether nothing that fits has come since the run began. */
  boolean isAlone(long newest) {
    return newest == newestAtStart;
  }

  /** Whether two runs could be of one clock. */
  boolean sharesClockWith(MistimedTraces other) {
    return !traces.isEmpty()
        && Math.abs(traces.getLast().end() - other.traces.getLast().end()) <= LONGEST;
  }

  /** Takes out the traces that start by a time. */
  List<Trace> takeUpTo(long time) {
    List<Trace> taken = traces.stream().filter(trace -> trace.start() <= time).toList();
    traces.removeIf(trace -> trace.start() <= time);
    return taken;
  }

  void clear() {
    traces.clear();
  }
}
