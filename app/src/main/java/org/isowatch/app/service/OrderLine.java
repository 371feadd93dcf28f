package org.isowatch.app.service;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.dashboard.web.DutyDesk;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts operators' orders on their topic, and keeps no request waiting long for a dead broker. */
final class OrderLine implements DutyDesk.Line, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OrderLine.class);
  private static final Duration PATIENCE = Duration.ofSeconds(8);

  private final Cluster cluster;
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "isowatch-orders"));

  OrderLine(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public boolean send(DutyOrder order) {
    Future<?> sending = sender.submit(() -> publish(order));
    try {
      sending.get(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException failure) {
      LOG.warn("An operator's order did not reach the broker: {}", failure.toString());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
    sending.cancel(true);
    return false;
  }

  /** Orders are rare, and a publisher of its own leaves no failure behind for the next. */
  private void publish(DutyOrder order) {
    try (Publisher publisher = new Publisher(cluster, Topic.ORDERS)) {
      publisher.send(Topic.ORDERS.recordOf("", order));
      publisher.flush();
    }
  }

  @Override
  public void close() {
    sender.shutdownNow();
  }
}
