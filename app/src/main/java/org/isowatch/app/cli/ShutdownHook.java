package org.isowatch.app.cli;

import java.io.IOException;
import org.isowatch.app.runtime.Closer;

/** What a long-running command must close when the process is told to stop, last opened first. */
final class ShutdownHook implements AutoCloseable {
  private final Closer parts = new Closer();
  private boolean ended;

  /** Opens something that may take a while. */
  interface Opening<T> {
    T open() throws IOException, InterruptedException;
  }

  private ShutdownHook() {}

  static ShutdownHook ofThisProcess() {
    ShutdownHook shutdown = new ShutdownHook();
    Runtime.getRuntime().addShutdownHook(new Thread(shutdown::close, "isowatch-shutdown"));
    return shutdown;
  }

  /** A stop that comes meanwhile waits for the part to open, and then closes it. */
  synchronized <T extends AutoCloseable> T open(Opening<T> opening)
      throws IOException, InterruptedException {
    while (ended) {
      wait();
    }
    return parts.add(opening.open());
  }

  void runUntilStopped() throws InterruptedException {
    Thread.currentThread().join();
  }

  @Override
  public synchronized void close() {
    ended = true;
    parts.close();
  }
}
