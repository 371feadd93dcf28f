package org.isowatch.app.service;

import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.kafka.Worker;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.dashboard.web.Logbook;
import org.isowatch.dashboard.web.WebSettings;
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
      @Nullable InfluxAddress influx) {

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

  private final PrometheusMeterRegistry metrics =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Deque<AutoCloseable> parts = new ArrayDeque<>();
  private final List<Worker> workers = new CopyOnWriteArrayList<>();
  private volatile boolean running;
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
      if (!service.running) {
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
    DataFolder folder = own(DataFolder.open(settings.data));
    Vitals vitals = new Vitals();
    new JvmMemoryMetrics().bindTo(metrics);
    Thread rehearsal = new Thread(Rehearsal::run, "isowatch-rehearsal");
    rehearsal.setDaemon(true);
    rehearsal.start();

    if (settings.duties.contains(Duty.DASHBOARD)) {
      Catalogue catalogue = own(Catalogue.open(folder.catalogue()));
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
        settings.kafka != null
            ? settings.kafka
            : own(EmbeddedBroker.start(folder.broker(), settings.kafkaPort)).address();
    Cluster cluster = new Cluster(kafkaAddress);
    cluster.createTopics(roster.ids(), List.of(LateShaking.TOPIC));

    Plant plant =
        new Plant(
            settings.duties,
            settings.config,
            folder,
            cluster,
            roster,
            dashboard,
            metrics,
            vitals::problems,
            worker -> workers.add(own(worker)),
            parts::push);
    Calm calm = new Calm();
    Archives archives = new Archives(roster, folder.archive());
    hire(plant, delivery, archives, calm);
    if (dashboard != null) {
      hireHistory(plant, dashboard.logbook(), settings.influx, retention);
    }
    workers.forEach(Worker::start);
    for (Worker worker : workers) {
      worker.awaitStart();
    }
    if (settings.duties.contains(Duty.ANALYTICS)) {
      own(new Surveyor(cluster, roster, archives, calm, retention)).start();
    }
    if (settings.sources != null) {
      own(new Reloader(settings.sources, plant));
    }
    running = true;
  }

  /** Workers stop in the opposite order, so each outlives those that feed it or wait for it. */
  private static void hire(Plant plant, DeliveryWiring delivery, Archives archives, Calm calm) {
    Cluster cluster = plant.cluster();
    Dashboard dashboard = plant.dashboard();
    if (dashboard != null) {
      plant.hire(
          "dashboard",
          names(
              Topic.ALERTS,
              Topic.EVENTS,
              Topic.READINGS,
              Topic.SPECTRA,
              Topic.AGENTS,
              Topic.DRILLS),
          () -> new DashboardRole(dashboard));
    }
    delivery.hire(plant);
    if (plant.duties().contains(Duty.ALERTS)) {
      plant.hire(
          "alerts",
          names(Topic.READINGS, Topic.EVENTS, Topic.AGENTS, Topic.DRILLS),
          () -> new AlertRole(cluster, plant.roster()));
    }
    if (plant.duties().contains(Duty.ANALYTICS)) {

      plant.hireForFrames("archive", () -> new ArchiveRole(cluster, archives));
      plant.hire(
          "assessment",
          names(Topic.EVENTS, LateShaking.TOPIC),
          () -> new AssessmentRole(cluster, archives, new EventRecords(plant.folder().events())));
      plant.hireForFrames("monitor", () -> new MonitorRole(cluster, plant.roster(), calm));
    }
  }

  private void hireHistory(
      Plant plant, Logbook logbook, @Nullable InfluxAddress influx, Retention retention) {
    SeriesStore store =
        own(
            influx == null
                ? SeriesStore.inSqlite(plant.folder().series())
                : SeriesStore.inInflux(influx));
    logbook.connect(store);
    plant.hire(
        "history",
        names(Topic.OBSERVATIONS),
        () -> new HistoryRole(plant.cluster(), plant.roster(), logbook, store, retention));
  }

  private static List<String> names(Topic<?>... topics) {
    return Stream.of(topics).map(Topic::name).toList();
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
    running = false;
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

  private final class Vitals implements Dashboard.Vitals {
    @Override
    public List<String> problems() {
      return running
          ? workers.stream().flatMap(worker -> worker.problem().stream()).toList()
          : List.of("starting or stopping");
    }

    @Override
    public String metrics() {
      return metrics.scrape();
    }
  }
}
