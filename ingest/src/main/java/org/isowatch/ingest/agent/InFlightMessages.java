package org.isowatch.ingest.agent;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;

/** The messages that one link has been given and the broker has not yet acknowledged. */
final class InFlightMessages {
  private record Sent(BrokerMessage message, long time, CompletableFuture<?> answer) {}

  private final BrokerLink link;
  private final SendQueue sendQueue;
  private final Duration timeout;
  private final Deque<Sent> sent = new ArrayDeque<>();
  private final BacklogBatchSize batchSize = new BacklogBatchSize();
  private long lastProgress;
  private boolean answered;
  private int freshBytes;

  /** The timeout is how long the broker may acknowledge nothing before the link counts as dead. */
  InFlightMessages(BrokerLink link, SendQueue sendQueue, Duration timeout) {
    this.link = link;
    this.sendQueue = sendQueue;
    this.timeout = timeout;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The answer itself is kept.
  void send(BrokerMessage message) {
    long now = System.nanoTime();
    if (sent.isEmpty()) {
      lastProgress = now;
    }
    CompletableFuture<?> answer;
    try {
      answer = link.send(message.kind(), message.value());
    } catch (RuntimeException failure) {
      answer = CompletableFuture.failedFuture(failure);
    }
    sent.add(new Sent(message, now, answer));
    freshBytes += freshBytesOf(message);
    answer.whenComplete((taken, failure) -> sendQueue.wake());
  }

  /** Settles what was acknowledged, and throws if the link has failed or gone silent. */
  void collect() throws IOException {
    while (!sent.isEmpty() && sent.getFirst().answer().isDone()) {
      Throwable failure = sent.getFirst().answer().handle((taken, thrown) -> thrown).join();
      if (failure != null) {
        throw new IOException(failure.getMessage(), failure);
      }
      Sent done = sent.removeFirst();
      lastProgress = System.nanoTime();
      answered = true;
      freshBytes -= freshBytesOf(done.message());
      batchSize.acknowledged(done.message(), lastProgress - done.time());
      done.message().outcome().settle(true);
    }
    if (!sent.isEmpty() && System.nanoTime() - lastProgress > timeout.toNanos()) {
      throw new IOException("it has stopped answering");
    }
  }

  /** Gives back all that is unacknowledged: fresh frames to the send queue, in their order. */
  void abandon() {
    while (!sent.isEmpty()) {
      BrokerMessage message = sent.removeLast().message();
      if (message.kind() == BrokerMessage.Kind.FRESH) {
        sendQueue.putBack(message);
      } else {
        message.outcome().settle(false);
      }
    }
  }

  boolean carries(BrokerMessage.Kind kind) {
    return sent.stream().anyMatch(each -> each.message().kind() == kind);
  }

  boolean hasBeenAnswered() {
    return answered;
  }

  int freshBytes() {
    return freshBytes;
  }

  private static int freshBytesOf(BrokerMessage message) {
    return message.kind() == BrokerMessage.Kind.FRESH ? message.value().length : 0;
  }

  int parcelBytes() {
    return batchSize.bytes();
  }
}
