package org.isowatch.analytics.timing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.waveform.ClockHistory;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;

/**
 * A whole record with its faults of timing found.
 *
 * @param recording without the traces that are dated far from the rest, and with doubtful clocks
 *     marked
 */
public record RecordTiming(Recording recording, List<Fault> faults) {
  /** Traces this far from all others, and under this share of the samples, are wrongly dated. */
  private static final long FAR = Duration.ofHours(1).toNanos();

  private static final double FEW = 0.25;

  /**
   * One channel's fault.
   *
   * @param contradictedUntil the end of the times that it has two values for; else the least long
   */
  public record Fault(String channel, SensorFault.Kind kind, long contradictedUntil) {}

  public static RecordTiming of(Recording recording) {
    List<Trace> traces =
        Segments.join(recording.traces()).stream().map(new ClockHistory()::mark).toList();
    List<Trace> main =
        clusters(traces).stream()
            .max(Comparator.comparingLong(RecordTiming::samplesIn))
            .orElseThrow();
    List<Fault> faults = new ArrayList<>();
    List<Trace> kept = traces;
    if (samplesIn(main) > (1 - FEW) * samplesIn(traces)) {
      Set<Trace> near = Set.copyOf(main);
      kept = traces.stream().filter(near::contains).toList();
      traces.stream()
          .filter(trace -> !near.contains(trace))
          .forEach(
              trace ->
                  faults.add(new Fault(trace.channel(), SensorFault.Kind.CLOCK, Long.MIN_VALUE)));
    }
    kept.stream()
        .collect(Collectors.groupingBy(Trace::channel))
        .values()
        .forEach(channel -> findOverlaps(channel, faults));
    return new RecordTiming(new Recording(kept, recording.dated(), recording.simulated()), faults);
  }

  private static List<List<Trace>> clusters(List<Trace> traces) {
    List<List<Trace>> clusters = new ArrayList<>();
    long end = Long.MIN_VALUE;
    for (Trace trace : byStart(traces)) {
      if (trace.start() - FAR > end) {
        clusters.add(new ArrayList<>());
      }
      clusters.get(clusters.size() - 1).add(trace);
      end = Math.max(end, trace.end());
    }
    return clusters;
  }

  /** An overlap that leaves a hole of its own length was stamped with the wrong time. */
  private static void findOverlaps(List<Trace> channel, List<Fault> faults) {
    List<Trace> traces = byStart(channel);
    long twoSamples = Nanos.ofSeconds(2 / traces.get(0).rate());
    long end = traces.get(0).end();
    long overlaps = 0;
    long holes = 0;
    long until = Long.MIN_VALUE;
    for (Trace trace : traces.subList(1, traces.size())) {
      long overlap = Math.min(end, trace.end()) - trace.start();
      if (overlap >= twoSamples * 3 / 4) {
        overlaps += overlap;
        until = Math.max(until, trace.start() + overlap);
      }
      holes += Math.max(0, trace.start() - end);
      end = Math.max(end, trace.end());
    }
    if (overlaps > 0) {
      boolean misplaced = holes > 0 && Math.abs(overlaps - holes) <= twoSamples;
      faults.add(
          new Fault(
              traces.get(0).channel(),
              misplaced ? SensorFault.Kind.CLOCK : SensorFault.Kind.OVERLAP,
              until));
    }
  }

  private static List<Trace> byStart(List<Trace> traces) {
    return traces.stream().sorted(Comparator.comparingLong(Trace::start)).toList();
  }

  private static long samplesIn(List<Trace> traces) {
    return traces.stream().mapToLong(Trace::length).sum();
  }
}
