package org.isowatch.app.service;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.alerts.delivery.Courier;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.reading.Alert;

/** Alerts, assessments and operators' orders in; the history of messages and channels out. */
final class DeliveryRole implements Role {
  static final List<Topic<?>> TOPICS = List.of(Topic.ALERTS, Topic.ORDERS, Topic.EVENTS);

  private static final Duration REPORT_INTERVAL = Duration.ofSeconds(3);

  private final Cluster cluster;
  private final Courier courier;
  private final String source;
  private final DeliveryMeters meters;
  private final Runnable turned;
  private final Publisher publisher;
  private final Map<String, Long> caughtUpTo = new HashMap<>();
  private final Map<String, OffsetAndMetadata> safe = new HashMap<>();
  private boolean saved;
  private long lastReport = System.nanoTime() - REPORT_INTERVAL.toNanos();

  DeliveryRole(
      Cluster cluster, Courier courier, String source, DeliveryMeters meters, Runnable turned) {
    this.meters = meters;
    this.cluster = cluster;
    this.courier = courier;
    this.source = source;
    this.turned = turned;
    this.publisher = new Publisher(cluster, Topic.DELIVERIES, Topic.CHANNELS);
  }

  /**
   * Reads alerts and orders from their start, whatever was committed: so nobody is told of what has
   * since been mended or acknowledged, and a lost outbox loses no alarm.
   */
  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    safe.putAll(committed);
    List<DutyOrder> orders = new ArrayList<>();
    Map<String, Alert> alerts = new LinkedHashMap<>();
    readAll(Topic.ORDERS, orders::add);
    readAll(
        Topic.ALERTS,
        alert ->
            alerts.merge(
                alert.id(), alert, (old, next) -> next.update() > old.update() ? next : old));
    courier.catchUp(orders, alerts.values());
  }

  private <T> void readAll(Topic<T> topic, Consumer<T> reader) {
    caughtUpTo.put(
        topic.name(), cluster.readFrom(topic, 0, record -> reader.accept(topic.read(record))));
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    if (record.offset() < caughtUpTo.getOrDefault(record.topic(), 0L)) {
      return;
    }
    if (Topic.ALERTS.holds(record)) {
      courier.accept(Topic.ALERTS.read(record));
    } else if (Topic.ORDERS.holds(record)) {
      courier.obey(Topic.ORDERS.read(record));
    } else {
      courier.accept(Topic.EVENTS.read(record), Instant.ofEpochMilli(record.timestamp()));
    }
  }

  @Override
  public void tick() {
    turned.run();
    for (Delivery delivery : courier.takeHistory()) {
      meters.count(delivery);
      publisher.send(
          Topic.DELIVERIES.recordOf(Objects.requireNonNullElse(delivery.building(), ""), delivery));
    }
    if (System.nanoTime() - lastReport >= REPORT_INTERVAL.toNanos()) {
      ChannelReport report = courier.report(source);
      meters.show(report);
      publisher.send(Topic.CHANNELS.recordOf(source, report));
      lastReport = System.nanoTime();
    }
  }

  @Override
  public CompletableFuture<Void> flushInBackground() {
    saved = courier.isSaved();
    return publisher.flushInBackground();
  }

  @Override
  public void flush() {
    saved = courier.isSaved();
    publisher.flush();
  }

  /** Stands still while the outbox is not on disk, so that a crash then loses no assessment. */
  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    if (saved) {
      safe.put(topic, new OffsetAndMetadata(nextOffset));
    }
    return safe.getOrDefault(topic, new OffsetAndMetadata(0));
  }

  @Override
  public void close() {
    publisher.close();
  }
}
