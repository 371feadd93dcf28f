package org.isowatch.app.web;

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
final class OrderSender implements DutyDesk.Line, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(OrderSender.class);
  private static final Duration TIMEOUT = Duration.ofSeconds(8);

  private final Cluster cluster;
  private final ExecutorService sender =
      Executors.newSingleThreadExecutor(work -> new Thread(work, "isowatch-orders"));

  OrderSender(Cluster cluster) {
    this.cluster = cluster;
  }

  @Override
  public boolean send(DutyOrder order) {
    Future<?> sending = sender.submit(() -> Publisher.sendOnce(cluster, Topic.ORDERS, "", order));
    try {
      sending.get(TIMEOUT.toMillis(), TimeUnit.MILLISECONDS);
      return true;
    } catch (ExecutionException | TimeoutException failure) {
      LOG.warn("An operator's order did not reach the broker: {}", failure.toString());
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
