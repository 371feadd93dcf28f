package org.isowatch.app.monitor;

import java.time.Instant;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;

/** Since when a building's frames have come live and without a break, in the data's own time. */
final class Continuity {
  /** Frames of different recorders, and records of some seconds, lie this far apart at most. */
  private static final long SLACK = 5 * Nanos.PER_SECOND;

  private long since = Long.MAX_VALUE;
  private long newest;

  void accept(Frame frame) {
    long last = frame.lastSampleTime();
    if (since == Long.MAX_VALUE || Math.abs(last - newest) > SLACK) {
      since = last;
      newest = last;
    }
    newest = Math.max(newest, last);
  }

  /** The data has stopped, or some of it has come as backlog. */
  void interrupt() {
    since = Long.MAX_VALUE;
  }

  boolean holdsSince(Instant time) {
    return since <= Nanos.of(time);
  }
}
