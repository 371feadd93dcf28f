package org.isowatch.app.service;

import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.isowatch.alerts.delivery.Courier;
import org.isowatch.alerts.delivery.DeliverySettings;
import org.isowatch.alerts.delivery.DryRun;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.dashboard.web.Dashboard;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets up the delivery of alerts, and the dashboard's two ways to and from it. */
final class DeliveryWiring {
  private static final Logger LOG = LoggerFactory.getLogger(DeliveryWiring.class);

  /** A role that has not turned for this long is stuck, as when the broker does not answer. */
  private static final Duration STUCK = Duration.ofSeconds(30);

  private static final int MOST_DRY_RUNS = 20;

  private final @Nullable DeliverySettings settings;
  private volatile long lastTurn = System.nanoTime();
  private volatile Map<String, Building> buildings = Map.of();

  /** Reads the settings before anything is started, so that a mistake stops the service at once. */
  DeliveryWiring(ServiceConfig config, Set<Service.Duty> duties) {
    YamlValue section = config.delivery();
    settings =
        section != null && duties.contains(Service.Duty.ALERTS)
            ? DeliverySettings.of(section, System.getenv())
            : null;
  }

  void hire(Plant plant) {
    Dashboard dashboard = plant.dashboard();
    if (dashboard != null) {
      OrderLine line = new OrderLine(plant.cluster());
      plant.owned().accept(line);
      dashboard.desk().connect(line);
      plant.hire("duty", DutyRole.TOPICS, () -> new DutyRole(plant.cluster(), dashboard.desk()));
    }
    if (settings != null) {
      hireDelivery(plant, settings);
    } else if (plant.duties().contains(Service.Duty.ALERTS)) {
      withdraw(plant);
    }
  }

  /** The courier outlives its role, so that it goes on retrying while the broker is away. */
  private void hireDelivery(Plant plant, DeliverySettings given) {
    Runnable follow =
        plant
            .roster()
            .follower(
                files ->
                    buildings =
                        files.stream()
                            .map(BuildingFile::building)
                            .collect(
                                Collectors.toUnmodifiableMap(Building::id, building -> building)));
    Function<String, Optional<Building>> finder =
        id -> {
          synchronized (this) {
            follow.run();
          }
          return Optional.ofNullable(buildings.get(id));
        };
    Dashboard dashboard = plant.dashboard();
    URI publicUrl = dashboard == null ? plant.config().publicUrl() : dashboard.publicUrl();
    BooleanSupplier healthy =
        () -> plant.vitals().problems().isEmpty() && System.nanoTime() - lastTurn < STUCK.toNanos();
    Courier courier =
        Courier.open(
            given,
            plant.folder().outbox(),
            new Courier.Surroundings(publicUrl, finder, healthy, InstantSource.system()));
    plant.owned().accept(courier);
    DeliveryMeters meters = new DeliveryMeters(plant.vitals().meters());
    Thread dryRun = new Thread(() -> rehearse(plant.roster().files().size()), "isowatch-dry-run");
    dryRun.setDaemon(true);
    dryRun.start();
    plant.hire(
        "delivery",
        DeliveryRole.TOPICS,
        () ->
            new DeliveryRole(
                plant.cluster(),
                courier,
                plant.folder().id(),
                meters,
                () -> lastTurn = System.nanoTime()));
    List<String> unheard =
        plant.roster().ids().stream().filter(id -> !courier.tellsOfAlarmsIn(id)).toList();
    if (!unheard.isEmpty()) {
      LOG.warn("No person is told of alarms in: {}", String.join(", ", unheard));
    }
  }

  /** A larger fleet's alerts come in larger bursts, and need the code compiled in full. */
  private static void rehearse(int buildings) {
    for (int round = 0; round <= Math.min(MOST_DRY_RUNS, buildings / 10) && DryRun.run(); round++) {
      LockSupport.parkNanos(Duration.ofSeconds(2).toNanos());
    }
  }

  /** Else the dashboard would go on waiting for a delivery that was once set up here. */
  private static void withdraw(Plant plant) {
    String source = plant.folder().id();
    try (Publisher publisher = new Publisher(plant.cluster(), Topic.CHANNELS)) {
      publisher.send(
          Topic.CHANNELS.recordOf(
              source, new ChannelReport(source, List.of(), List.of(), Instant.now())));
    }
  }
}
