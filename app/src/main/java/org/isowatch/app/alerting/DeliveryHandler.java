package org.isowatch.app.alerting;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.alerts.delivery.Courier;
import org.isowatch.app.kafka.Deadline;
import org.isowatch.app.kafka.PublishingHandler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.app.snapshot.Snapshot;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.reading.Alert;

/**
 * Alerts, assessments and operators' orders in; the history of messages and the state of the
 * delivery channels out.
 */
final class DeliveryHandler extends PublishingHandler {
  static final List<Topic<?>> TOPICS = List.of(Topic.ALERTS, Topic.ORDERS, Topic.EVENTS);

  private static final Duration REPORT_INTERVAL = Duration.ofSeconds(3);

  private final Snapshots snapshots;
  private final Courier courier;
  private final String source;
  private final DeliveryMetrics meters;
  private final Runnable onTick;

  private final Map<String, Long> caughtUpTo = new HashMap<>();
  private final Map<String, OffsetAndMetadata> safe = new HashMap<>();
  private boolean saved;
  private final Deadline nextReport = new Deadline();

  DeliveryHandler(
      ServiceContext context,
      Courier courier,
      String source,
      DeliveryMetrics meters,
      Runnable onTick) {
    super(context.cluster(), Topic.DELIVERIES, Topic.CHANNELS);
    this.snapshots = context.snapshots();
    this.meters = meters;
    this.courier = courier;
    this.source = source;
    this.onTick = onTick;
  }

  /**
   * Takes all the alerts and orders that still matter, whatever was committed: so nobody is told of
   * what has since been mended or acknowledged, and a lost outbox loses no alarm.
   */
  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    safe.putAll(committed);
    Snapshot<DutyOrder> orders = snapshots.orders();
    Snapshot<Alert> alerts = snapshots.alertsFollowing(courier.openAlerts());
    caughtUpTo.put(Topic.ORDERS.name(), orders.nextOffset());
    caughtUpTo.put(Topic.ALERTS.name(), alerts.nextOffset());
    courier.catchUp(orders.messages(), alerts.messages());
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
    onTick.run();
    for (Delivery delivery : courier.takeHistory()) {
      meters.count(delivery);
      publisher.send(
          Topic.DELIVERIES, Objects.requireNonNullElse(delivery.building(), ""), delivery);
    }
    if (nextReport.renewIfPast(REPORT_INTERVAL)) {
      ChannelReport report = courier.report(source);
      meters.show(report);
      publisher.send(Topic.CHANNELS, source, report);
    }
  }

  @Override
  protected void beforeFlush() {
    saved = courier.isSaved();
  }

  /** Stands still while the outbox is not on disk, so that a crash then loses no assessment. */
  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    if (saved) {
      safe.put(topic, new OffsetAndMetadata(nextOffset));
    }
    return safe.getOrDefault(topic, new OffsetAndMetadata(0));
  }
}
