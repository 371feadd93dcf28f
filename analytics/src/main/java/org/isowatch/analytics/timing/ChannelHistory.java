package org.isowatch.analytics.timing;

import java.util.Arrays;
import java.util.List;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;

/** Enough of what one channel has sent to tell a repeat from other data with the same times. */
final class ChannelHistory {
  /** One sample of each second is remembered for so many seconds. */
  static final int SECONDS = 600;

  /** How a trace compares with what came before for the same times. */
  enum Match {
    SAME,
    DIFFERENT,
    UNKNOWN
  }

  private final RecentSamples inFull = new RecentSamples();
  private final long[] times = new long[SECONDS];
  private final float[] values = new float[SECONDS];
  private long end = Long.MIN_VALUE;

  ChannelHistory() {
    Arrays.fill(times, Long.MIN_VALUE / 2);
  }

  /** When the next sample is due; the least long if nothing has come. */
  long end() {
    return end;
  }

  /** Whether a trace starts where the channel left off, or later. */
  boolean isFollowedBy(Trace trace) {
    return trace.start() + Nanos.ofSeconds(1.5 / trace.rate()) > end;
  }

  void add(Trace trace) {
    if (trace.end() <= end) {
      return;
    }
    end = trace.end();
    inFull.add(trace);
    for (int index = 0; index < trace.length(); index += (int) Math.ceil(trace.rate())) {
      long time = trace.timeOf(index);
      int slot = slotOf(time);
      if (time - times[slot] >= Nanos.PER_SECOND) {
        times[slot] = time;
        values[slot] = (float) trace.samples()[index];
      }
    }
  }

  Match match(Trace trace) {
    List<Trace> recent = inFull.pieces();
    if (recent.stream().anyMatch(piece -> Segments.contradict(piece, trace))) {
      return Match.DIFFERENT;
    }
    Match found = Match.UNKNOWN;
    long until = Math.min(trace.end(), recent.isEmpty() ? Long.MIN_VALUE : recent.get(0).start());
    for (long second = Math.floorDiv(trace.start(), Nanos.PER_SECOND);
        second * Nanos.PER_SECOND < until;
        second++) {
      int slot = slotOf(second * Nanos.PER_SECOND);
      long index = Math.round(Nanos.toSeconds(times[slot] - trace.start()) * trace.rate());
      if (index >= 0 && index < trace.length()) {
        if (values[slot] != (float) trace.samples()[(int) index]) {
          return Match.DIFFERENT;
        }
        found = Match.SAME;
      }
    }
    return found;
  }

  private static int slotOf(long time) {
    return Math.floorMod(Math.floorDiv(time, Nanos.PER_SECOND), SECONDS);
  }
}
