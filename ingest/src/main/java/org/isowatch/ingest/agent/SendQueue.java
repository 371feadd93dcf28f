package org.isowatch.ingest.agent;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * Messages in memory that go before the spool's backlog, in order, for as long as they are fresh.
 */
final class SendQueue {
  private static final int MOST_BYTES = 4 << 20;

  private final Deque<BrokerMessage> messages = new ArrayDeque<>();
  private final Duration freshFor;
  private long bytes;
  private boolean woken;

  SendQueue(Duration freshFor) {
    this.freshFor = freshFor;
  }

  synchronized void add(BrokerMessage message) {
    messages.addLast(message);
    bytes += message.value().length;
    dropStale();
    wake();
  }

  /** Takes back one that was sent and not acknowledged. */
  synchronized void putBack(BrokerMessage message) {
    messages.addFirst(message);
    bytes += message.value().length;
  }

  synchronized Optional<BrokerMessage> next() {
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

  private BrokerMessage removeFirst() {
    BrokerMessage message = messages.removeFirst();
    bytes -= message.value().length;
    return message;
  }

  /** Tells the uplink that there may be something to do. */
  synchronized void wake() {
    woken = true;
    notifyAll();
  }

  synchronized void awaitWake(Duration longest) throws InterruptedException {
    long deadline = System.nanoTime() + longest.toNanos();
    while (!woken && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
    woken = false;
  }
}
