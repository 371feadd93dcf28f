package org.isowatch.app.scenario;

import java.util.function.DoubleConsumer;

/** Counts steps of work, and tells what share of them is done. */
final class Steps {
  private final int total;
  private final DoubleConsumer progress;
  private int done;

  Steps(int total, DoubleConsumer progress) {
    this.total = total;
    this.progress = progress;
  }

  void advance() {
    done++;
    tell();
  }

  /** Also within a step, since the listener may want to pause or end the work. */
  void tell() {
    progress.accept((double) done / total);
  }
}
