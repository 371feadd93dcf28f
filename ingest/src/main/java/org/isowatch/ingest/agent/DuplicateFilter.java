package org.isowatch.ingest.agent;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.isowatch.core.waveform.Trace;

/** Knows the traces that were taken lately. One that differs in any sample is not a repeat. */
final class DuplicateFilter {
  private static final int REMEMBERED = 1024;

  private record Fingerprint(String channel, long start, int length, int samples) {
    static Fingerprint of(Trace trace) {
      return new Fingerprint(
          trace.channel(), trace.start(), trace.length(), Arrays.hashCode(trace.samples()));
    }
  }

  private final Set<Fingerprint> recent = new LinkedHashSet<>();

  /** False for a repeat. */
  boolean add(Trace trace) {
    if (recent.size() > REMEMBERED) {
      recent.remove(recent.iterator().next());
    }
    return recent.add(Fingerprint.of(trace));
  }

  void clear() {
    recent.clear();
  }
}
