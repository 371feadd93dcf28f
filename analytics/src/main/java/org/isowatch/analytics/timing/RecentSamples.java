package org.isowatch.analytics.timing;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Every sample that a channel has sent in its last seconds. Short pieces that follow one another
 * share one buffer, so that a city's frames die young.
 */
final class RecentSamples {
  private static final long KEPT = 3 * Nanos.PER_SECOND;

  private final Deque<Trace> earlier = new ArrayDeque<>();

  /** The piece with which the buffer's run began. */
  private @Nullable Trace first;

  /** How many of the run's samples have left the buffer. */
  private long dropped;

  private double[] buffer = new double[0];
  private int length;

  void add(Trace trace) {
    int kept = (int) Math.ceil(Nanos.toSeconds(KEPT) * trace.rate());
    if (first != null && (!continues(first, trace) || trace.length() > buffer.length - kept)) {
      earlier.addLast(run(first));
      first = null;
    }
    if (first == null && trace.length() > kept / 2) {
      earlier.addLast(trace);
    } else {
      append(trace, kept);
    }
    while (!earlier.isEmpty() && earlier.getFirst().end() < trace.end() - KEPT) {
      earlier.removeFirst();
    }
  }

  /** Stricter than a {@code SampleRun}, as repeats are compared by their exact times. */
  private boolean continues(Trace start, Trace trace) {
    return start.rate() == trace.rate()
        && start.unit() == trace.unit()
        && Math.abs(Nanos.toSeconds(trace.start() - start.timeOf(dropped + length))) * trace.rate()
            < 0.1;
  }

  private void append(Trace trace, int kept) {
    if (first == null) {
      first = trace;
      dropped = 0;
      length = 0;
      buffer = buffer.length == kept + kept / 2 ? buffer : new double[kept + kept / 2];
    }
    if (length + trace.length() > buffer.length) {
      System.arraycopy(buffer, length - kept, buffer, 0, kept);
      dropped += length - kept;
      length = kept;
    }
    System.arraycopy(trace.samples(), 0, buffer, length, trace.length());
    length += trace.length();
  }

  private Trace run(Trace start) {
    int from = Math.max(0, length - (int) Math.ceil(Nanos.toSeconds(KEPT) * start.rate()));
    return new Trace(
        start.channel(),
        start.timeOf(dropped + from),
        start.rate(),
        Arrays.copyOfRange(buffer, from, length),
        start.unit());
  }

  /** Oldest first. */
  List<Trace> pieces() {
    return Stream.concat(earlier.stream(), Stream.ofNullable(first).map(this::run)).toList();
  }
}
