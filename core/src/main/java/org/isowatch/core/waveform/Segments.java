package org.isowatch.core.waveform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jetbrains.annotations.ApiStatus;

/** Joins pieces of channels, in any order and with repeats, into unbroken traces. */
public final class Segments {
  /** Values that differ by less than this share of their range were only rounded differently. */
  private static final double ROUNDING = 0.02;

  /** Past so many versions of the same times, pieces are left as they are. */
  private static final int MOST_VERSIONS = 4;

  /** The flags of a run from one of its samples onwards. */
  private record FlagChange(int index, RecorderFlags flags) {}

  private Segments() {}

  /**
   * The longest possible traces, by channel in order of first appearance and then by time. A piece
   * continues a trace when it starts within half a sample of where that trace's own start puts it,
   * so timing errors do not pile up. Repeated samples are kept once. Pieces that contradict an
   * earlier one are joined apart, and follow the channel's other traces. Where the recorder's flags
   * change, one trace ends and the next starts exactly at its end.
   */
  public static List<Trace> join(Collection<Trace> pieces) {
    Map<String, List<Trace>> byChannel = new LinkedHashMap<>();
    for (Trace piece : pieces) {
      byChannel.computeIfAbsent(piece.channel(), channel -> new ArrayList<>()).add(piece);
    }
    List<Trace> joined = new ArrayList<>();
    for (List<Trace> channel : byChannel.values()) {
      channel.sort(Comparator.comparingLong(Trace::start));
      List<Trace> left = channel;
      for (int version = 0; version < MOST_VERSIONS && !left.isEmpty(); version++) {
        left = joinInto(joined, left);
      }
      joined.addAll(left);
    }
    return joined;
  }

  /** Returns the pieces that contradict those that it joined. */
  private static List<Trace> joinInto(List<Trace> joined, List<Trace> pieces) {
    List<Trace> contradicting = new ArrayList<>();
    SampleRun run = new SampleRun();
    List<FlagChange> changes = new ArrayList<>();
    for (Trace piece : pieces) {
      if (differ(run, piece)) {
        contradicting.add(piece);
        continue;
      }
      if (run.indexOf(piece) > run.length()) {
        run.take().ifPresent(whole -> joined.addAll(split(whole, changes)));
        changes.clear();
      }
      int before = run.length();
      run.add(piece);
      if (run.length() > before
          && (before == 0 || !changes.get(changes.size() - 1).flags.equals(piece.flags()))) {
        changes.add(new FlagChange(before, piece.flags()));
      }
    }
    run.take().ifPresent(whole -> joined.addAll(split(whole, changes)));
    return contradicting;
  }

  private static List<Trace> split(Trace whole, List<FlagChange> changes) {
    if (changes.size() == 1) {
      return List.of(whole);
    }
    List<Trace> parts = new ArrayList<>();
    for (int part = 0; part < changes.size(); part++) {
      int end = part + 1 < changes.size() ? changes.get(part + 1).index : whole.length();
      parts.add(whole.slice(changes.get(part).index, end).withFlags(changes.get(part).flags));
    }
    return parts;
  }

  /** For a reader that has no use for flags, and would take a change in them for a gap. */
  @ApiStatus.Internal
  public static List<Trace> withoutFlags(List<Trace> traces) {
    return traces.stream().allMatch(trace -> trace.flags().equals(RecorderFlags.NONE))
        ? traces
        : join(traces.stream().map(trace -> trace.withFlags(RecorderFlags.NONE)).toList());
  }

  /** Whether two traces of one channel give different values for the same times. */
  public static boolean contradict(Trace one, Trace other) {
    SampleRun run = new SampleRun();
    run.add(one);
    return differ(run, other);
  }

  /** One sample in common is only a drifting clock. */
  private static boolean differ(SampleRun run, Trace piece) {
    long shift = Math.min(run.length(), run.indexOf(piece));
    long from = Math.max(0, shift);
    long to = Math.min(run.length(), shift + piece.length());
    if (to - from < 2) {
      return false;
    }
    double[] samples = run.samples();
    DoubleSummaryStatistics values =
        Arrays.stream(samples, (int) from, (int) to).summaryStatistics();
    double allowed = ROUNDING * (values.getMax() - values.getMin());
    return IntStream.range((int) from, (int) to)
        .anyMatch(
            index -> Math.abs(samples[index] - piece.samples()[(int) (index - shift)]) > allowed);
  }
}
