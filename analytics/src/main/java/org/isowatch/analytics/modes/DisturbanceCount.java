package org.isowatch.analytics.modes;

import java.util.NavigableSet;
import java.util.TreeSet;
import org.isowatch.analytics.rows.Baseline;
import org.isowatch.core.reading.ShakingThresholds;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;

/**
 * Counts the times that one level was shaken, by a lorry, a door, a machine's start or anything
 * else. The threshold is the trigger's, so a steady hum counts once.
 */
final class DisturbanceCount {
  /** Seconds of shaking that are closer than this are one disturbance. */
  private static final long SAME_DISTURBANCE = 5;

  private final NavigableSet<Long> shakenSeconds = new TreeSet<>();

  /** Takes one horizontal channel's traces, in order of time and in m/s². */
  void accept(Iterable<Trace> traces) {
    Baseline baseline = new Baseline();
    long second = Long.MIN_VALUE;
    double threshold = Double.NaN;
    int beyond = 0;
    for (Trace trace : traces) {
      for (int index = 0; index < trace.length(); index++) {
        long now = Math.floorDiv(trace.timeOf(index), Nanos.PER_SECOND);
        if (now != second) {
          baseline.endSecond();
          threshold = ShakingThresholds.forNoise(baseline.noise());
          second = now;
          beyond = 0;
        }
        double value = trace.samples()[index];
        baseline.accept(value);
        // One sample alone is a spike.
        if (Math.abs(value - baseline.offset()) > threshold && ++beyond == 2) {
          shakenSeconds.add(second);
        }
      }
    }
  }

  long count() {
    return shakenSeconds.stream()
        .filter(second -> shakenSeconds.subSet(second - SAME_DISTURBANCE, second).isEmpty())
        .count();
  }
}
