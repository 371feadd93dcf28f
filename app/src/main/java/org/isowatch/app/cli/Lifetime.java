package org.isowatch.app.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What a long-running command must close when the process is told to stop, last opened first. */
final class Lifetime implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Lifetime.class);

  private final Deque<AutoCloseable> parts = new ArrayDeque<>();
  private boolean ended;

  /** Opens something that may take a while. */
  interface Opening<T> {
    T open() throws IOException, InterruptedException;
  }

  private Lifetime() {}

  static Lifetime ofThisProcess() {
    Lifetime lifetime = new Lifetime();
    Runtime.getRuntime().addShutdownHook(new Thread(lifetime::close, "isowatch-shutdown"));
    return lifetime;
  }

  /** A stop that comes meanwhile waits for the part to open, and then closes it. */
  synchronized <T extends AutoCloseable> T open(Opening<T> opening)
      throws IOException, InterruptedException {
    while (ended) {
      wait();
    }
    T part = opening.open();
    parts.push(part);
    return part;
  }

  void runUntilStopped() throws InterruptedException {
    Thread.currentThread().join();
  }

  @Override
  public synchronized void close() {
    ended = true;
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (Exception failure) {
        LOG.warn("Something did not stop cleanly", failure);
      }
    }
  }
}
