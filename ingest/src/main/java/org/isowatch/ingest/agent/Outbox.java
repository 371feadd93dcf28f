package org.isowatch.ingest.agent;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Messages in memory that go before the spool's backlog, in order, for as long as they are fresh.
 */
final class Outbox {
  private static final int MOST_BYTES = 4 << 20;

  private final Deque<Message> messages = new ArrayDeque<>();
  private final Duration freshFor;
  private long bytes;
  private boolean news;

  Outbox(Duration freshFor) {
    this.freshFor = freshFor;
  }

  synchronized void add(Message message) {
    messages.addLast(message);
    bytes += message.value().length;
    dropStale();
    wake();
  }

  /** Takes back one that was sent and not acknowledged. */
  synchronized void putBack(Message message) {
    messages.addFirst(message);
    bytes += message.value().length;
  }

  synchronized Optional<Message> next() {
    dropStale();
    return messages.isEmpty() ? Optional.empty() : Optional.of(removeFirst());
  }

  synchronized boolean isEmpty() {
    return messages.isEmpty();
  }

  private void dropStale() {
    while (!messages.isEmpty()
        && (bytes > MOST_BYTES
            || System.nanoTime() - messages.getFirst().made() > freshFor.toNanos())) {
      removeFirst().outcome().settle(false);
    }
  }

  private Message removeFirst() {
    Message message = messages.removeFirst();
    bytes -= message.value().length;
    return message;
  }

  /** Tells the uplink that there may be something to do. */
  synchronized void wake() {
    news = true;
    notifyAll();
  }

  synchronized void awaitNews(Duration longest) throws InterruptedException {
    long deadline = System.nanoTime() + longest.toNanos();
    while (!news && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    news = false;
  }
}
