package org.isowatch.ingest.agent;

import java.util.Iterator;
import java.util.concurrent.TimeUnit;
import org.isowatch.core.waveform.Frame;

/** Sends frames at the pace at which a station would have recorded them, or a multiple of it. */
public final class Playback {
  private Playback() {}

  /**
   * Sends each frame when its last sample is due, and returns once the broker has them all.
   *
   * @param start the data time that is due now
   * @param speed 1 for real time; infinite for no waiting
   */
  public static void play(
      Iterator<Frame> frames, long start, double speed, FramePublisher publisher)
      throws InterruptedException {
    long began = System.nanoTime();
    while (frames.hasNext()) {
      Frame frame = frames.next();
      long due = (long) ((frame.lastSampleTime() - start) / speed);
      TimeUnit.NANOSECONDS.sleep(due - (System.nanoTime() - began));
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      publisher.send(frame);
    }
    publisher.flush();
  }
}
