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

/** The threads of one channel, which it shares with no other. */
final class Dispatcher {
  private static final Logger LOG = LoggerFactory.getLogger(Dispatcher.class);
  private static final Duration WHILE_WAITING = Duration.ofMillis(25);
  private static final Duration WHILE_IDLE = Duration.ofSeconds(1);

  private final Outbox outbox;
  private final Lane lane;
  private final ExecutorService senders;
  private final Loop loop;

  Dispatcher(Outbox outbox, Lane lane) {
    this.outbox = outbox;
    this.lane = lane;
    String name = "delivery-" + lane.outlet.name();
    this.senders =
        Executors.newFixedThreadPool(
            lane.outlet.channel().manners().inFlight(), work -> Loop.thread(name, work));
    this.loop = new Loop(name, lane.bell, this::dispatch);
  }

  void start() {
    loop.start();
  }

  private Duration dispatch() {
    Optional<Lane.Parcel> parcel = outbox.next(lane);
    if (parcel.isEmpty()) {
      return outbox.isIdle(lane) ? WHILE_IDLE : WHILE_WAITING;
    }
    senders.execute(() -> send(parcel.get()));
    return Duration.ZERO;
  }

  private void send(Lane.Parcel parcel) {
    Undelivered failure = Undelivered.unreachable("the attempt was broken off");
    try {
      lane.outlet.channel().send(parcel.messages());
      failure = null;
    } catch (Undelivered undelivered) {
      failure = undelivered;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException unforeseen) {
      // Its text is left out, as it may quote an address that holds a token.
      LOG.error(
          "Channel {} threw {} at {}",
          lane.outlet.name(),
          unforeseen.getClass().getName(),
          Stream.of(unforeseen.getStackTrace()).limit(3).toList());
    } finally {
      outbox.landed(lane, parcel, failure);
    }
  }

  boolean isFailing() {
    return loop.isFailing();
  }

  /** Starts no more attempts. */
  void stop() throws InterruptedException {
    loop.stop();
    senders.shutdown();
  }

  /** Gives the attempts in flight until then to land, so that they are not made again. */
  void finish(Instant deadline) throws InterruptedException {
    senders.awaitTermination(
        Duration.between(Instant.now(), deadline).toMillis(), TimeUnit.MILLISECONDS);
    senders.shutdownNow();
    lane.outlet.channel().close();
  }
}
