package org.isowatch.alerts.delivery;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that repeats a step until it is stopped, and that no failure of the step ends. */
final class Loop {
  private static final Logger LOG = LoggerFactory.getLogger(Loop.class);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

  private final Bell bell;
  private final Step step;
  private final Thread thread;
  private volatile boolean stopping;
  private volatile boolean failing;

  interface Step {
    /** Returns how long to wait for the bell before the next step. */
    Duration take() throws InterruptedException;
  }

  Loop(String name, Bell bell, Step step) {
    this.bell = bell;
    this.step = step;
    this.thread = thread(name, this::run);
  }

  static Thread thread(String name, Runnable work) {
    Thread thread = new Thread(work, "isowatch-" + name);
    thread.setDaemon(true);
    return thread;
  }

  void start() {
    thread.start();
  }

  private void run() {
    try {
      while (!stopping) {
        bell.await(attempt());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Duration attempt() throws InterruptedException {
    try {
      Duration wait = step.take();
      failing = false;
      return wait;
    } catch (RuntimeException failure) {
      if (!failing) {
        LOG.error("{} failed, and will go on trying", thread.getName(), failure);
      }
      failing = true;
      return AFTER_FAILURE;
    }
  }

  boolean isFailing() {
    return failing || !thread.isAlive();
  }

  void stop() throws InterruptedException {
    stopping = true;
    bell.ring();
    thread.join(AFTER_FAILURE.toMillis());
    thread.interrupt();
  }
}
