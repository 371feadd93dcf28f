package org.isowatch.storage.files;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.isowatch.core.waveform.SampleRun;
import org.isowatch.core.waveform.Segments;
import org.isowatch.core.waveform.Trace;

/**
 * The samples that an archive has taken and not yet written. Frames that follow one another are
 * joined as they come, in buffers that are used again: a city's frames, kept as objects for ten
 * seconds, would make each garbage collection long enough to delay alerts.
 */
final class WriteBuffer {

  private final Map<String, SampleRun> runs = new LinkedHashMap<>();
  private final List<Trace> pieces = new ArrayList<>();
  private int samples;

  void add(Trace trace) {
    SampleRun run = runs.computeIfAbsent(trace.channel(), channel -> new SampleRun());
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
}
