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
import java.util.function.Supplier;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.kafka.Worker;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.dashboard.web.Dashboard;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.DataFolder;
import org.isowatch.storage.files.EventRecords;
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
   */
  public record Settings(
      List<BuildingFile> buildings,
      Path data,
      int port,
      int kafkaPort,
      @Nullable String kafka,
      Set<Duty> duties) {}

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
    List<Building> buildings = settings.buildings.stream().map(BuildingFile::building).toList();
    List<String> ids = buildings.stream().map(Building::id).toList();
    DataFolder folder = own(DataFolder.open(settings.data));
    new JvmMemoryMetrics().bindTo(metrics);
    Thread rehearsal = new Thread(Rehearsal::run, "isowatch-rehearsal");
    rehearsal.setDaemon(true);
    rehearsal.start();
    DashboardRole shown = null;
    if (settings.duties.contains(Duty.DASHBOARD)) {
      Catalogue catalogue = own(Catalogue.open(folder.catalogue()));
      dashboard =
          own(
              Dashboard.start(
                  buildings,
                  catalogue,
                  new EventRecords(folder.events()),
                  settings.port,
                  new Vitals()));
      shown = new DashboardRole(dashboard, catalogue);
    }
    kafkaAddress =
        settings.kafka != null
            ? settings.kafka
            : own(EmbeddedBroker.start(folder.broker(), settings.kafkaPort)).address();
    Cluster cluster = new Cluster(kafkaAddress);
    cluster.createTopics(ids, List.of(LateShaking.TOPIC));

    // Workers stop in the opposite order, so each outlives those that feed it or wait for it.
    Hiring hiring =
        (name, topics, roles) ->
            workers.add(own(new Worker(name, folder.id(), cluster, topics, roles, metrics)));
    if (shown != null) {
      Role role = shown;
      hiring.hire(
          "dashboard",
          List.of(
              Topic.ALERTS.name(),
              Topic.EVENTS.name(),
              Topic.READINGS.name(),
              Topic.SPECTRA.name(),
              Topic.AGENTS.name()),
          () -> role);
    }
    if (settings.duties.contains(Duty.ALERTS)) {
      hiring.hire(
          "alerts",
          List.of(Topic.READINGS.name(), Topic.EVENTS.name(), Topic.AGENTS.name()),
          () -> new AlertRole(cluster, ids));
    }
    if (settings.duties.contains(Duty.ANALYTICS)) {
      List<String> frames = ids.stream().map(FrameTopic::of).toList();
      List<ArchivedBuilding> archived =
          settings.buildings.stream()
              .map(file -> new ArchivedBuilding(file, folder.archive()))
              .toList();
      hiring.hire("archive", frames, () -> new ArchiveRole(cluster, archived));
      hiring.hire(
          "assessment",
          List.of(Topic.EVENTS.name(), LateShaking.TOPIC.name()),
          () -> new AssessmentRole(cluster, archived, new EventRecords(folder.events())));
      hiring.hire("monitor", frames, () -> new MonitorRole(cluster, buildings));
    }
    workers.forEach(Worker::start);
    for (Worker worker : workers) {
      worker.awaitStart();
    }
    running = true;
  }

  private interface Hiring {
    void hire(String name, List<String> topics, Supplier<Role> roles);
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
