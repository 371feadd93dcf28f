package org.isowatch.core.waveform;

import java.util.HashMap;
import java.util.Map;
import org.jetbrains.annotations.ApiStatus;

/**
 * Remembers the best that each channel's clock has been, and marks the time tag as questionable
 * once the clock has lost its lock or half its timing quality. Many recorders state neither, so a
 * clock is compared only with its own past. The mark travels with the samples, so a later reader
 * needs none of that past. Not safe for use by several threads.
 */
@ApiStatus.Internal
public final class ClockHistory {
  private final Map<String, Best> channels = new HashMap<>();

  /** With the times from which it holds, as a backlog brings older data after newer. */
  private static final class Best {
    long lockedSince = Long.MAX_VALUE;
    int quality;
    long qualitySince = Long.MAX_VALUE;

    void add(RecorderFlags flags, long time) {
      if (flags.clockLocked()) {
        lockedSince = Math.min(lockedSince, time);
      }
      if (flags.timingQuality() > quality) {
        quality = flags.timingQuality();
        qualitySince = time;
      }
    }

    boolean hasFallenTo(RecorderFlags flags, long time) {
      return (time > lockedSince && !flags.clockLocked())
          || (time > qualitySince && 2 * flags.timingQuality() <= quality);
    }
  }

  /** Takes note of a trace, and returns it with the mark if its clock is doubtful. */
  public Trace mark(Trace trace) {
    RecorderFlags flags = trace.flags();
    Best best = channels.computeIfAbsent(trace.channel(), channel -> new Best());
    best.add(flags, trace.start());
    return !flags.timeTagQuestionable() && best.hasFallenTo(flags, trace.start())
        ? trace.withFlags(flags.withQuestionableTimeTag())
        : trace;
  }
}
