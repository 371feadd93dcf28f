package org.isowatch.ingest.agent;

import java.time.Instant;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.isowatch.ingest.source.Source;

/**
 * Tells a source's live data from data that it had queued. The clocks are never taken to agree: a
 * record is late only against its own channel's usual lag, and a lag that holds steady becomes the
 * usual one. So a wrong clock is monitored live, and a catch-up, whose lag keeps falling, is not.
 */
final class FreshnessClassifier {
  private static final double LATE_SECONDS = (double) Source.FRESH.toMillis() / 1000;
  private static final double STEADY_SECONDS = 5;

  /** A lag that falls by less than this in the steady time is not a catch-up. */
  private static final double FALL_SECONDS = 1;

  private final Map<String, Channel> channels = new HashMap<>();
  private boolean queuedFirst;

  /**
   * Until a channel's usual lag is known, takes it as none instead of as the first that is seen.
   */
  void expectQueuedData() {
    queuedFirst = true;
  }

  /** Judges a trace that arrived at a time on the agent's clock. */
  boolean isFresh(Trace trace, Instant arrival) {
    double now = Nanos.toSeconds(Nanos.of(arrival));
    double lag = now - Nanos.toSeconds(trace.end());
    return channels
        .computeIfAbsent(trace.channel(), name -> new Channel(queuedFirst ? 0 : lag))
        .isFresh(lag, now);
  }

  private static final class Channel {
    /** The last three, whose median one wild date does not move. */
    private final double[] lags = new double[3];

    private int next;
    private double lateLag = Double.NaN;
    private double lateSince;

    Channel(double usualLag) {
      Arrays.fill(lags, usualLag);
    }

    boolean isFresh(double lag, double now) {
      double usual = DoubleStream.of(lags).sorted().toArray()[1];
      if (lag - usual > LATE_SECONDS && Math.abs(lag) > LATE_SECONDS) {
        if (!hasSettled(lag, now)) {
          return false;
        }
        Arrays.fill(lags, lag);
      }
      lateLag = Double.NaN;
      lags[next] = lag;
      next = (next + 1) % lags.length;
      return true;
    }

    private boolean hasSettled(double lag, double now) {
      boolean steady = lag > lateLag - FALL_SECONDS && lag < lateLag + LATE_SECONDS;
      if (!steady) {
        lateLag = lag;
        lateSince = now;
      }
      return now - lateSince >= STEADY_SECONDS;
    }
  }
}
