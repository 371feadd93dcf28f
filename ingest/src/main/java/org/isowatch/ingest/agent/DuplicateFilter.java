package org.isowatch.ingest.agent;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.isowatch.core.waveform.Trace;

/** Knows the traces that were taken lately. One that differs in any sample is not a repeat. */
final class DuplicateFilter {
  private static final int REMEMBERED = 1024;

  private record Fingerprint(String channel, long start, int length, int samples) {}

  private final Set<Fingerprint> recent = new LinkedHashSet<>();

  /** False for a repeat. */
  boolean add(Trace trace) {
    if (recent.size() > REMEMBERED) {
      recent.remove(recent.iterator().next());
    }
    int hash = Arrays.hashCode(trace.samples());
    return recent.add(new Fingerprint(trace.channel(), trace.start(), trace.length(), hash));
  }

  void clear() {
    recent.clear();
  }
}
