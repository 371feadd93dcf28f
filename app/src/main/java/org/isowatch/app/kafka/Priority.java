package org.isowatch.app.kafka;

/**
 * Who gets a processor when there are too few. Nothing depends on it but speed. On Linux it takes
 * effect only with the JVM options that {@code bin/isowatch} gives.
 */
public enum Priority {
  ALERTS(Thread.NORM_PRIORITY),
  PAGES(Thread.MIN_PRIORITY + 1),
  BACKGROUND(Thread.MIN_PRIORITY);

  private final int level;

  Priority(int level) {
    this.level = level;
  }

  /** Returns the thread. */
  @SuppressWarnings("ThreadPriorityCheck")
  public Thread givenTo(Thread thread) {
    thread.setPriority(level);
    return thread;
  }
}
