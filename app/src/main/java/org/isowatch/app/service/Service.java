package org.isowatch.app.service;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.isowatch.alerts.delivery.DeliverySettings;
import org.isowatch.app.alerting.Alerting;
import org.isowatch.app.archive.ArchiveHandler;
import org.isowatch.app.archive.Archives;
import org.isowatch.app.archive.LateShaking;
import org.isowatch.app.assessment.AssessmentHandler;
import org.isowatch.app.history.HistoryHandler;
import org.isowatch.app.history.SurveyScheduler;
import org.isowatch.app.kafka.BrokerSettings;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.Worker;
import org.isowatch.app.monitor.JitWarmUp;
import org.isowatch.app.monitor.MonitorHandler;
import org.isowatch.app.origin.OriginSettings;
import org.isowatch.app.origin.OriginUpdater;
import org.isowatch.app.runtime.BuildingRegistry;
import org.isowatch.app.runtime.Closer;
import org.isowatch.app.runtime.Component;
import org.isowatch.app.runtime.LiveActivity;
import org.isowatch.app.runtime.MetricsPort;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.app.runtime.ServiceHealth;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.app.station.TlsListener;
import org.isowatch.app.web.DashboardHandler;
import org.isowatch.app.web.UploadAssessor;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.yaml.YamlValue;
import org.isowatch.dashboard.api.ReportIssuer;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.dashboard.web.Logbook;
import org.isowatch.dashboard.web.WebSettings;
import org.isowatch.ingest.agent.ClientProperties;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.disk.DiskSpaceGuard;
import org.isowatch.storage.disk.Retention;
import org.isowatch.storage.files.DataFolder;
import org.isowatch.storage.files.EventRecords;
import org.isowatch.storage.series.InfluxAddress;
import org.isowatch.storage.series.SeriesStore;
import org.jspecify.annotations.Nullable;

/** A running isowatch: a data folder, a broker unless there is one already, and its components. */
public final class Service implements AutoCloseable {

  /**
   * What a process may be asked to do.
   *
   * @deprecated use {@link Component}
   */
  @Deprecated
  public enum Duty {
    ANALYTICS,
    ALERTS,
    DASHBOARD
  }

  /**
   * How to run.
   *
   * @deprecated use {@link ServiceOptions}
   */
  @Deprecated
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

  private final ServiceHealth health = new ServiceHealth();
  private final Closer closer = new Closer();
  private String kafkaAddress = "";
  private @Nullable Dashboard dashboard;

  private Service() {}

  /**
   * Returns once frames can be taken and served.
   *
   * @deprecated use {@link #start(ServiceOptions)}
   */
  @Deprecated
  public static Service start(Settings old) throws InterruptedException {
    Set<Component> components =
        old.duties.stream().map(duty -> Component.valueOf(duty.name())).collect(Collectors.toSet());
    return start(
        new ServiceOptions(
            old.buildings,
            old.data,
            old.port,
            old.kafkaPort,
            old.kafka,
            components,
            old.host,
            old.config,
            old.sources,
            old.influx,
            old.kafkaProperties));
  }

  /** Returns once frames can be taken and served. */
  public static Service start(ServiceOptions options) throws InterruptedException {
    Service service = new Service();
    try {
      service.assemble(options);
      return service;
    } finally {
      if (!service.health.isRunning()) {
        service.close();
      }
    }
  }

  /** Parts stop in the opposite order, so each outlives those that feed it or wait for it. */
  private void assemble(ServiceOptions options) throws InterruptedException {
    // All settings are read first, so that a mistake stops the service before anything starts.
    ServiceConfig config = options.config();
    WebSettings web =
        WebSettings.read(options.host(), options.port(), config.publicUrl(), config.web());
    boolean sendsAlerts = options.runs(Component.ALERTS);
    DeliverySettings delivery =
        sendsAlerts && config.delivery() != null
            ? DeliverySettings.of(config.delivery(), System.getenv())
            : null;
    Retention retention = Retention.read(config.retention());
    TlsListener stations = stationListener(options);
    OriginSettings origins =
        config.origins() == null ? null : OriginSettings.read(config.origins());

    BuildingRegistry buildings = new BuildingRegistry(options.buildings());
    DataFolder folder = closer.add(DataFolder.open(options.data()));
    DiskSpaceGuard disk =
        closer.add(
            DiskSpaceGuard.start(options.data(), folder.reserve(), () -> buildings.files().size()));
    disk.gauges().forEach((name, bytes) -> health.gauge("isowatch.disk." + name + ".bytes", bytes));
    health.addCheck(disk::problem);
    health.measureProcess();
    if (config.metrics() != null) {
      closer.add(MetricsPort.open(config.metrics(), health));
    }
    LiveActivity live = new LiveActivity();
    if (sendsAlerts || options.runs(Component.ANALYTICS)) {
      closer.add(JitWarmUp.start(buildings.all(), live::isCalm));
    }
    Catalogue catalogue =
        sendsAlerts || options.runs(Component.DASHBOARD)
            ? closer.add(Catalogue.open(folder.catalogue()))
            : null;
    if (catalogue != null && options.runs(Component.DASHBOARD)) {
      EventRecords records = new EventRecords(folder.events());
      ReportIssuer issuer = new ReportIssuer(config.organisation(), buildings::fileOf);
      dashboard =
          closer.add(
              Dashboard.start(
                  buildings.all(), catalogue, records, web, health, new UploadAssessor(), issuer));
      if (origins != null) {
        closer.add(OriginUpdater.start(origins, catalogue, buildings::find));
      }
    }

    kafkaAddress =
        options.kafka() != null ? options.kafka() : startBroker(options, folder, stations, disk);
    Cluster cluster = new Cluster(kafkaAddress, options.kafkaProperties());
    cluster.createTopics(buildings.ids(), List.of(LateShaking.TOPIC));
    Snapshots snapshots = closer.add(new Snapshots(cluster, folder.snapshots()));
    health.gauge("isowatch.snapshot.records.read", snapshots::recordsRead);
    ServiceContext context =
        new ServiceContext(
            folder, cluster, snapshots, buildings, live, health, closer, new ArrayList<>());
    if (dashboard != null) {
      DashboardHandler.addTo(context, dashboard);
    }
    if (sendsAlerts) {
      Alerting.addTo(
          context,
          delivery,
          dashboard == null ? config.publicUrl() : dashboard.publicUrl(),
          event -> catalogue != null && catalogue.marks().isMarked(event));
    }
    Archives archives = new Archives(buildings, folder.archive());
    if (options.runs(Component.ANALYTICS)) {
      ArchiveHandler.addTo(context, archives, disk::isFull);
      AssessmentHandler.addTo(context, archives);
      MonitorHandler.addTo(context, options.kafka() != null);
    }
    if (catalogue != null) {
      addHistory(context, options, catalogue, retention);
    }

    context.workers().forEach(Worker::start);
    for (Worker worker : context.workers()) {
      worker.awaitStart();
    }
    if (options.runs(Component.ANALYTICS)) {
      closer.add(new SurveyScheduler(context, archives, retention)).start();
    }
    if (options.sources() != null) {
      closer.add(new BuildingReloader(options.sources(), context, dashboard));
    }
    health.setRunning(true);
  }

  private static @Nullable TlsListener stationListener(ServiceOptions options) {
    YamlValue section = options.config().stations();
    if (section != null && options.kafka() != null) {
      throw section.mistake(
          "'stations' sets up the embedded broker, and --kafka starts none. Remove one.");
    }
    return section == null ? null : TlsListener.read(section);
  }

  private String startBroker(
      ServiceOptions options,
      DataFolder folder,
      @Nullable TlsListener stations,
      DiskSpaceGuard disk) {
    BrokerSettings settings = BrokerSettings.of(folder.broker(), options.kafkaPort());
    if (stations != null) {
      settings = settings.with(stations, DataFolder.stationsIn(options.data()));
    }
    EmbeddedBroker broker = closer.add(EmbeddedBroker.start(settings, disk::makeRoom));
    health.addCheck(broker::problem);
    return broker.address();
  }

  /** Only a dashboard's process writes to InfluxDB, so that no two write the same series. */
  private void addHistory(
      ServiceContext context, ServiceOptions options, Catalogue catalogue, Retention retention) {
    Logbook logbook = dashboard == null ? null : dashboard.logbook();
    SeriesStore store =
        closer.add(
            options.influx() == null || logbook == null
                ? SeriesStore.inSqlite(context.folder().series())
                : SeriesStore.inInflux(options.influx()));
    if (logbook != null) {
      logbook.connect(store);
    }
    HistoryHandler.addTo(
        context, catalogue, store, retention, options.runs(Component.ALERTS), logbook);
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
    health.setRunning(false);
    closer.close();
  }
}
