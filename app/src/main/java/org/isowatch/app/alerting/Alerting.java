package org.isowatch.app.alerting;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.isowatch.alerts.delivery.Courier;
import org.isowatch.alerts.delivery.DeliverySettings;
import org.isowatch.alerts.delivery.DryRun;
import org.isowatch.app.kafka.Deadline;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.BuildingRegistry;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.core.duty.ChannelReport;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets up the alert rules and the delivery of their alerts. */
public final class Alerting {
  private static final Logger LOG = LoggerFactory.getLogger(Alerting.class);

  /** A handler that has not ticked for this long is stuck, as when the broker does not answer. */
  private static final Duration STUCK = Duration.ofSeconds(30);

  private static final int MOST_DRY_RUNS = 20;

  private Alerting() {}

  /** With no settings, alerts are raised and nobody is told. */
  public static void addTo(
      ServiceContext context, @Nullable DeliverySettings settings, @Nullable URI publicUrl) {
    addTo(context, settings, publicUrl, event -> false);
  }

  /** The same, with a test of whether an event has been marked as no earthquake. */
  public static void addTo(
      ServiceContext context,
      @Nullable DeliverySettings settings,
      @Nullable URI publicUrl,
      Predicate<String> isMarked) {
    if (settings != null) {
      addDelivery(context, settings, publicUrl, isMarked);
    } else {
      // Else the dashboard would go on waiting for a delivery that was once set up here.
      String source = context.folder().id();
      ChannelReport none = new ChannelReport(source, List.of(), List.of(), Instant.now());
      Publisher.sendOnce(context.cluster(), Topic.CHANNELS, source, none);
    }
    context.addWorker(
        "alerts",
        List.of(Topic.READINGS, Topic.EVENTS, Topic.AGENTS, Topic.DRILLS, Topic.ORDERS),
        () -> new AlertHandler(context));
  }

  /** The courier outlives its handler, so that it goes on retrying while the broker is away. */
  private static void addDelivery(
      ServiceContext context,
      DeliverySettings settings,
      @Nullable URI publicUrl,
      Predicate<String> isMarked) {
    BuildingRegistry buildings = context.buildings();
    Deadline stuck = new Deadline().extend(STUCK);
    Courier.Surroundings surroundings =
        new Courier.Surroundings(
            publicUrl,
            buildings::find,
            () -> context.health().problems().isEmpty() && !stuck.isPast(),
            InstantSource.system());
    Courier courier =
        context.closer().add(Courier.open(settings, context.folder().outbox(), surroundings));
    courier.leaveOutOfDigests(isMarked);
    DeliveryMetrics meters = new DeliveryMetrics(context.health().meters());
    Thread dryRun = new Thread(() -> warmUp(buildings.files().size()), "isowatch-dry-run");
    dryRun.setDaemon(true);
    dryRun.start();
    String source = context.folder().id();
    context.addWorker(
        "delivery",
        DeliveryHandler.TOPICS,
        () -> new DeliveryHandler(context, courier, source, meters, () -> stuck.extend(STUCK)));
    List<String> unheard =
        buildings.ids().stream().filter(id -> !courier.tellsOfAlarmsIn(id)).toList();
    if (!unheard.isEmpty()) {
      LOG.warn("No person is told of alarms in: {}", String.join(", ", unheard));
    }
  }

  /** A larger fleet's alerts come in larger bursts, and need the code compiled in full. */
  private static void warmUp(int buildings) {
    for (int round = 0; round <= Math.min(MOST_DRY_RUNS, buildings / 10) && DryRun.run(); round++) {
      LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
    }
  }
}
