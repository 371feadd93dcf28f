package org.isowatch.storage.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The samples that an archive has taken and not yet written. Frames that follow one another are
 * joined as they come, in buffers that are used again: a city's frames, kept as objects for ten
 * seconds, would make each garbage collection long enough to delay alerts.
 */
final class WriteBuffer {
  /** A buffer that backlog has grown past this is not kept. */
  private static final int LARGEST_KEPT = 8192;

  private final Map<String, Run> runs = new LinkedHashMap<>();
  private final List<Trace> pieces = new ArrayList<>();
  private int samples;

  void add(Trace trace) {
    Run run = runs.computeIfAbsent(trace.channel(), channel -> new Run());
    if (!run.isContinuedBy(trace)) {
      run.take().ifPresent(pieces::add);
    }
    run.add(trace);
    samples += trace.length();
  }

  int samples() {
    return samples;
  }

  /** Everything, as the longest possible traces. */
  List<Trace> take() {
    runs.values().forEach(run -> run.take().ifPresent(pieces::add));
    List<Trace> joined = Segments.join(pieces);
    pieces.clear();
    samples = 0;
    return joined;
  }

  private static final class Run {
    private @Nullable Trace first;
    private double[] values = new double[0];
    private int length;

    /** By the rule of {@link Segments}. */
    boolean isContinuedBy(Trace trace) {
      return first != null
          && first.hasRate(trace.rate())
          && first.unit() == trace.unit()
          && Math.round(Nanos.toSeconds(trace.start() - first.start()) * first.rate()) == length;
    }

    void add(Trace trace) {
      first = first == null ? trace : first;
      if (length + trace.length() > values.length) {
        values = Arrays.copyOf(values, Math.max(length + trace.length(), length + length / 2));
      }
      System.arraycopy(trace.samples(), 0, values, length, trace.length());
      length += trace.length();
    }

    Optional<Trace> take() {
      Optional<Trace> whole =
          Optional.ofNullable(first)
              .map(
                  start ->
                      new Trace(
                          start.channel(),
                          start.start(),
                          start.rate(),
                          Arrays.copyOf(values, length),
                          start.unit()));
      first = null;
      length = 0;
      values = values.length > LARGEST_KEPT ? new double[0] : values;
      return whole;
    }
  }
}
