package org.isowatch.alerts.delivery;

import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that repeats a step until it is stopped, and that no failure of the step ends. */
final class WorkerThread {
  private static final Logger LOG = LoggerFactory.getLogger(WorkerThread.class);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(1);

  private final WakeSignal signal;
  private final Step step;
  private final Thread thread;
  private volatile boolean stopping;
  private volatile boolean failing;

  interface Step {
    /** Returns how long to wait for the signal before the next step. */
    Duration run() throws InterruptedException;
  }

  WorkerThread(String name, WakeSignal signal, Step step) {
    this.signal = signal;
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
        signal.await(attempt());
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private Duration attempt() throws InterruptedException {
    try {
      Duration wait = step.run();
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
    signal.wake();
    thread.join(AFTER_FAILURE.toMillis());
    thread.interrupt();
  }
}
