package org.isowatch.app.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.function.DoubleConsumer;

/** Tells how far long work has got. Work that ends within two seconds says nothing. */
final class Progress implements DoubleConsumer, AutoCloseable {
  private static final long INTERVAL = Duration.ofSeconds(2).toNanos();

  private final String task;
  private final PrintWriter out;
  private long lastTold = System.nanoTime();
  private boolean started;

  Progress(String task, PrintWriter out) {
    this.task = task;
    this.out = out;
  }

  /** Adds to one line, which reads as well in a log as on a terminal. */
  @Override
  public void accept(double share) {
    if (System.nanoTime() - lastTold >= INTERVAL) {
      out.print((started ? ", " : task + ": ") + Math.round(100 * share) + " %");
      out.flush();
      started = true;
      lastTold = System.nanoTime();
    }
  }

  @Override
  public void close() {
    if (started) {
      out.println();
    }
  }
}
