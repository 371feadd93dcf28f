package org.isowatch.ingest.agent;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;

/** The messages that one link has been given and the broker has not yet acknowledged. */
final class Flight {
  private record Sent(Message message, long time, CompletableFuture<?> answer) {}

  private final BrokerLink link;
  private final Outbox outbox;
  private final Duration patience;
  private final Deque<Sent> sent = new ArrayDeque<>();
  private final ParcelSize parcelSize = new ParcelSize();
  private long lastProgress;
  private boolean answered;
  private int freshBytes;

  /** Patience is how long the broker may acknowledge nothing before the link counts as dead. */
  Flight(BrokerLink link, Outbox outbox, Duration patience) {
    this.link = link;
    this.outbox = outbox;
    this.patience = patience;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The answer itself is kept.
  void send(Message message) {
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
    answer.whenComplete((taken, failure) -> outbox.wake());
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
      parcelSize.acknowledged(done.message(), lastProgress - done.time());
      done.message().outcome().settle(true);
    }
    if (!sent.isEmpty() && System.nanoTime() - lastProgress > patience.toNanos()) {
      throw new IOException("it has stopped answering");
    }
  }

  /** Gives back all that is unacknowledged: fresh frames to the outbox, in their order. */
  void abandon() {
    while (!sent.isEmpty()) {
      Message message = sent.removeLast().message();
      if (message.kind() == Message.Kind.FRESH) {
        outbox.putBack(message);
      } else {
        message.outcome().settle(false);
      }
    }
  }

  boolean carries(Message.Kind kind) {
    return sent.stream().anyMatch(each -> each.message().kind() == kind);
  }

  boolean hasBeenAnswered() {
    return answered;
  }

  int freshBytes() {
    return freshBytes;
  }

  private static int freshBytesOf(Message message) {
    return message.kind() == Message.Kind.FRESH ? message.value().length : 0;
  }

  int parcelBytes() {
    return parcelSize.bytes();
  }
}
