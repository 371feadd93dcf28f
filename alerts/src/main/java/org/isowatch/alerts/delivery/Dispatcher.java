package org.isowatch.alerts.delivery;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.isowatch.alerts.channel.Undelivered;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The threads of one delivery channel, which it shares with no other. */
final class Dispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final Duration WHILE_WAITING = Duration.ofMillis(25);
  private static final Duration WHILE_IDLE = Duration.ofSeconds(1);

  private final Outbox outbox;
  private final DeliveryQueue queue;
  private final ExecutorService senders;
  private final WorkerThread worker;

  Dispatcher(Outbox outbox, DeliveryQueue queue) {
    this.outbox = outbox;
    this.queue = queue;
    String name = "delivery-" + queue.channel.name();
    this.senders =
        Executors.newFixedThreadPool(
            queue.channel.kind().rateLimits().inFlight(), work -> WorkerThread.thread(name, work));
    this.worker = new WorkerThread(name, queue.signal, this::dispatch);
  }

  void start() {
    worker.start();
  }

  private Duration dispatch() {
    Optional<DeliveryQueue.Attempt> attempt = outbox.next(queue);
    if (attempt.isEmpty()) {
      return outbox.isIdle(queue) ? WHILE_IDLE : WHILE_WAITING;
    }
    senders.execute(() -> send(attempt.get()));
    return Duration.ZERO;
  }

  private void send(DeliveryQueue.Attempt attempt) {
    Undelivered failure = Undelivered.unreachable("the attempt was broken off");
    try {
      queue.channel.sender().send(attempt.messages());
      failure = null;
    } catch (Undelivered undelivered) {
      failure = undelivered;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException unforeseen) {
      // Its text is left out, as it may quote an address that holds a token.
      LOG.error(
          "Channel {} threw {} at {}",
          queue.channel.name(),
          unforeseen.getClass().getName(),
          Stream.of(unforeseen.getStackTrace()).limit(3).toList());
    } finally {
      outbox.finishAttempt(queue, attempt, failure);
    }
  }

  boolean isFailing() {
    return worker.isFailing();
  }

  /** Starts no more attempts. */
  void stop() throws InterruptedException {
    worker.stop();
    senders.shutdown();
  }

  /** Gives the attempts in flight until then to finish, so that they are not made again. */
  void finish(Instant deadline) throws InterruptedException {
    senders.awaitTermination(
        Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
    senders.shutdownNow();
    queue.channel.sender().close();
  }
}
