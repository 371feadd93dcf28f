package org.isowatch.core.waveform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Joins pieces of channels, in any order and with repeats, into unbroken traces. */
public final class Segments {
  private Segments() {}

  /**
   * The longest possible traces, by channel in order of first appearance and then by time. A piece
   * continues a trace when it starts within half a sample of where that trace's own start puts it,
   * so timing errors do not pile up. Where pieces overlap, the one that starts first is kept.
   */
  public static List<Trace> join(Collection<Trace> pieces) {
    Map<String, List<Trace>> byChannel =
        pieces.stream()
            .collect(
                Collectors.groupingBy(
                    Trace::channel, LinkedHashMap::new, Collectors.toCollection(ArrayList::new)));
    List<Trace> joined = new ArrayList<>();
    for (List<Trace> channel : byChannel.values()) {
      channel.sort(Comparator.comparingLong(Trace::start));
      Run run = new Run(channel.get(0));
      for (Trace piece : channel.subList(1, channel.size())) {
        if (!run.absorb(piece)) {
          joined.add(run.toTrace());
          run = new Run(piece);
        }
      }
      joined.add(run.toTrace());
    }
    return joined;
  }

  private static final class Run {
    private final Trace first;
    private double[] samples;
    private int length;

    Run(Trace first) {
      this.first = first;
      this.samples = first.samples();
      this.length = first.length();
    }

    boolean absorb(Trace piece) {
      long index = Math.round(Nanos.toSeconds(piece.start() - first.start()) * first.rate());
      if (index > length || !first.hasRate(piece.rate()) || first.unit() != piece.unit()) {
        return false;
      }
      int repeated = (int) (length - index);
      int fresh = piece.length() - repeated;
      if (fresh > 0) {
        if (length + fresh > samples.length) {
          samples = Arrays.copyOf(samples, Math.max(length + fresh, 2 * length));
        }
        System.arraycopy(piece.samples(), repeated, samples, length, fresh);
        length += fresh;
      }
      return true;
    }

    Trace toTrace() {
      return length == first.length()
          ? first
          : new Trace(
              first.channel(),
              first.start(),
              first.rate(),
              Arrays.copyOf(samples, length),
              first.unit());
    }
  }
}
