package org.isowatch.app.archive;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Gives each of some things a turn once in a period, spread evenly over it, so that a fleet's
 * writes never come all at once.
 */
final class WriteSchedule<T> {
  private final Deque<T> queue = new ArrayDeque<>();
  private long last = System.nanoTime();

  void add(T thing) {
    queue.addLast(thing);
  }

  void remove(T thing) {
    queue.remove(thing);
  }

  /** Those whose turn has come since the last call; each at most once. */
  List<T> due(Duration period) {
    long now = System.nanoTime();
    long spacing = period.toNanos() / Math.max(1, queue.size());
    last = now - last > period.toNanos() ? now - period.toNanos() : last;
    List<T> due = new ArrayList<>();
    for (; now - last >= spacing && due.size() < queue.size(); last += spacing) {
      due.add(queue.getFirst());
      queue.addLast(queue.removeFirst());
    }
    return due;
  }
}
