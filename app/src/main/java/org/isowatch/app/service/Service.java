package org.isowatch.app.service;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.isowatch.app.kafka.BrokerSettings;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.kafka.Worker;
import org.isowatch.app.station.Door;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.dashboard.web.Logbook;
import org.isowatch.dashboard.web.WebSettings;
import org.isowatch.ingest.agent.ClientProperties;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.DataFolder;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.series.InfluxAddress;
import org.isowatch.storage.series.SeriesStore;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running isowatch: a data folder, a broker unless there is one already, and its roles. */
public final class Service implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Service.class);

  /** What a process may be asked to do. */
  public enum Duty {
    ANALYTICS,
    ALERTS,
    DASHBOARD
  }

  /**
   * How to run.
   *
   * @param port of the dashboard; 0 for any
   * @param kafkaPort of the embedded broker; 0 for any
   * @param kafka HOST:PORT of a cluster to use instead
   * @param host the address on which the dashboard listens
   * @param sources of the buildings, to be watched for changes
   * @param influx where the time series go, if not into the data folder
   * @param kafkaProperties for the clients of {@code kafka}
   */
  public record Settings(
      List<BuildingFile> buildings,
      Path data,
      int port,
      int kafkaPort,
      @Nullable String kafka,
      Set<Duty> duties,
      String host,
      ServiceConfig config,
      @Nullable BuildingSources sources,
      @Nullable InfluxAddress influx,
      ClientProperties kafkaProperties) {

    /** For a cluster that needs no client properties. */
    public Settings(
        List<BuildingFile> buildings,
        Path data,
        int port,
        int kafkaPort,
        @Nullable String kafka,
        Set<Duty> duties,
        String host,
        ServiceConfig config,
        @Nullable BuildingSources sources,
        @Nullable InfluxAddress influx) {
      this(
          buildings,
          data,
          port,
          kafkaPort,
          kafka,
          duties,
          host,
          config,
          sources,
          influx,
          ClientProperties.NONE);
    }

    /** On loopback, with buildings that never change. */
    public Settings(
        List<BuildingFile> buildings,
        Path data,
        int port,
        int kafkaPort,
        @Nullable String kafka,
        Set<Duty> duties) {
      this(
          buildings,
          data,
          port,
          kafkaPort,
          kafka,
          duties,
          "127.0.0.1",
          ServiceConfig.NONE,
          null,
          null);
    }
  }

  private final Vitals vitals = new Vitals();
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();
  private final List<Worker> workers = new ArrayList<>();
  private String kafkaAddress = "";
  private @Nullable Dashboard dashboard;

  private Service() {}

  /** Returns once frames can be taken and served. */
  public static Service start(Settings settings) throws InterruptedException {
    Service service = new Service();
    try {
      service.assemble(settings);
      return service;
    } finally {
      if (!service.vitals.isRunning()) {
        service.close();
      }
    }
  }

  private void assemble(Settings settings) throws InterruptedException {
    Roster roster = new Roster(settings.buildings);
    WebSettings web =
        WebSettings.read(
            settings.host, settings.port, settings.config.publicUrl(), settings.config.web());
    DeliveryWiring delivery = new DeliveryWiring(settings.config, settings.duties);
    Retention retention = Retention.read(settings.config.retention());
    Door door = doorOf(settings);
    DataFolder folder = own(DataFolder.open(settings.data));
    DiskWatch disk = own(DiskWatch.start(settings.data, folder.reserve(), roster, vitals.meters()));
    vitals.ask(disk::problem);
    vitals.measureProcess();
    if (settings.config.metrics() != null) {
      own(MetricsPort.open(settings.config.metrics(), vitals));
    }
    LivePath live = new LivePath();
    own(Rehearsal.start(roster.buildings(), live::isCalm));

    Catalogue catalogue =
        settings.duties.equals(Set.of(Duty.ANALYTICS))
            ? null
            : own(Catalogue.open(folder.catalogue()));
    if (catalogue != null && settings.duties.contains(Duty.DASHBOARD)) {
      dashboard =
          own(
              Dashboard.start(
                  roster.buildings(),
                  catalogue,
                  new EventRecords(folder.events()),
                  web,
                  vitals,
                  new FileExaminer()));
    }
    kafkaAddress =
        settings.kafka != null ? settings.kafka : startBroker(settings, folder, door, disk);
    Cluster cluster = new Cluster(kafkaAddress, settings.kafkaProperties);
    cluster.createTopics(roster.ids(), List.of(LateShaking.TOPIC));
    Plant plant =
        new Plant(
            settings.duties,
            settings.config,
            folder,
            cluster,
            roster,
            dashboard,
            vitals,
            worker -> workers.add(own(worker)),
            parts::push);
    hire(plant, delivery);
    AnalyticsWiring analytics = new AnalyticsWiring(plant, live);
    if (settings.duties.contains(Duty.ANALYTICS)) {
      analytics.hire(disk, settings.kafka != null);
    }
    if (catalogue != null) {
      hireHistory(plant, catalogue, settings.influx, retention);
    }
    workers.forEach(Worker::start);
    for (Worker worker : workers) {
      worker.awaitStart();
    }
    if (settings.duties.contains(Duty.ANALYTICS)) {
      own(analytics.surveyor(retention)).start();
    }
    if (settings.sources != null) {
      own(new Reloader(settings.sources, plant));
    }
    vitals.setRunning(true);
  }

  private static @Nullable Door doorOf(Settings settings) {
    YamlValue section = settings.config.stations();
    if (section != null && settings.kafka != null) {
      throw section.mistake(
          "'stations' sets up the embedded broker, and --kafka starts none. Remove one.");
    }
    return section == null ? null : Door.read(section);
  }

  private String startBroker(
      Settings settings, DataFolder folder, @Nullable Door door, DiskWatch disk) {
    BrokerSettings local = BrokerSettings.of(folder.broker(), settings.kafkaPort);
    EmbeddedBroker broker =
        own(
            EmbeddedBroker.start(
                door == null ? local : local.with(door, DataFolder.stationsIn(settings.data)),
                disk::makeRoom));
    vitals.ask(broker::problem);
    return broker.address();
  }

  /** Workers stop in the opposite order, so each outlives those that feed it or wait for it. */
  private static void hire(Plant plant, DeliveryWiring delivery) {
    Dashboard dashboard = plant.dashboard();
    if (dashboard != null) {
      plant.hire(
          "dashboard",
          List.of(
              Topic.ALERTS,
              Topic.EVENTS,
              Topic.READINGS,
              Topic.SPECTRA,
              Topic.AGENTS,
              Topic.DRILLS),
          () -> new DashboardRole(dashboard, plant.roster()));
    }
    delivery.hire(plant);
    if (plant.duties().contains(Duty.ALERTS)) {
      plant.hire(
          "alerts",
          List.of(Topic.READINGS, Topic.EVENTS, Topic.AGENTS, Topic.DRILLS),
          () -> new AlertRole(plant.cluster(), plant.roster(), plant.vitals().meters()));
    }
  }

  /** Only a dashboard's process writes to InfluxDB, so that no two write the same series. */
  private void hireHistory(
      Plant plant, Catalogue catalogue, @Nullable InfluxAddress influx, Retention retention) {
    Logbook logbook = dashboard == null ? null : dashboard.logbook();
    SeriesStore store =
        own(
            influx == null || logbook == null
                ? SeriesStore.inSqlite(plant.folder().series())
                : SeriesStore.inInflux(influx));
    if (logbook != null) {
      logbook.connect(store);
    }
    plant.hire(
        "history",
        AgeingReview.topics(logbook != null),
        () ->
            new HistoryRole(
                plant.cluster(),
                plant.roster(),
                new Ageing(catalogue.history(), store),
                retention,
                new AgeingReview(catalogue, plant.duties().contains(Duty.ALERTS), logbook != null),
                logbook == null ? List::of : logbook::takeChanged));
  }

  private <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }

  /** HOST:PORT to which agents send. */
  public String kafkaAddress() {
    return kafkaAddress;
  }

  public Optional<URI> dashboardAddress() {
    return Optional.ofNullable(dashboard).map(Dashboard::address);
  }

  @Override
  public synchronized void close() {
    vitals.setRunning(false);
    while (!parts.isEmpty()) {
      try {
        parts.pop().close();
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      } catch (Exception failure) {
        LOG.warn("A part of the service did not stop cleanly", failure);
      }
    }
  }
}
