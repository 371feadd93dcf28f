package org.isowatch.app.web;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Handler;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.Topic;
import org.isowatch.dashboard.web.DutyDesk;

/** Hands operators' orders and what delivery says to the dashboard, apart from its live data. */
record DutyHandler(Cluster cluster, DutyDesk desk) implements Handler {
  static final List<Topic<?>> TOPICS = List.of(Topic.ORDERS, Topic.DELIVERIES, Topic.CHANNELS);

  private static final int LAST_REPORTS = 100;

  /** Recalls the last reports, or a delivery that is down would pass for one that is not set up. */
  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    OffsetAndMetadata next = committed.get(Topic.CHANNELS.name());
    if (next != null) {
      cluster.readFrom(Topic.CHANNELS, next.offset() - LAST_REPORTS, this::accept);
    }
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    if (Topic.ORDERS.holds(record)) {
      desk.show(Topic.ORDERS.read(record));
    } else if (Topic.DELIVERIES.holds(record)) {
      desk.show(Topic.DELIVERIES.read(record));
    } else {
      desk.show(Topic.CHANNELS.read(record));
    }
  }

  @Override
  public Priority priority() {
    return Priority.PAGES;
  }

  @Override
  public Duration pace() {
    return Duration.ofMillis(100);
  }

  @Override
  public void tick() {
    desk.sendKept();
  }

  @Override
  public void flush() {
    desk.flush();
  }
}
