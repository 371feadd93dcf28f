package org.isowatch.app.web;

import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.isowatch.app.archive.LateShaking;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.dashboard.api.EventRequests;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Asks analytics, which may be another process, to make an event of a stretch of its archive. */
final class EventRequestSender implements EventRequests, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(EventRequestSender.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(8);

  private final Cluster cluster;
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "isowatch-event-requests"));

  EventRequestSender(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public boolean send(String building, Instant from, Instant until, boolean simulated) {
    Future<?> sending =
        sender.submit(
            () -> {
              // The archive may be a few seconds behind, so the assessment waits for the newest
              // frame.
              AtomicLong newest = new AtomicLong();
              cluster.readTail(FrameTopic.of(building), 1, frame -> newest.set(frame.offset()));
              Publisher.sendOnce(
                  cluster,
                  LateShaking.TOPIC,
                  building,
                  new LateShaking(building, from, until, simulated, newest.get(), true));
            });
    try {
      sending.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException failure) {
      LOG.warn("A request for an event did not reach the broker: {}", failure.toString());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    sending.cancel(true);
    return false;
  }

  @Override
  public void close() {
    sender.shutdownNow();
  }
}
