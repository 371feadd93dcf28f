package org.isowatch.app.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Post;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.reading.Reading;
import org.isowatch.storage.files.EventRecords;

/**
 * Sets up the monitor, the archive, the assessment and the hourly survey.
 *
 * <p>Processes that are given the same buildings share their monitoring, and stand in for one
 * another. Each archives them all, so that no waveform dies with a machine.
 */
final class AnalyticsWiring {
  private static final int BUILDINGS_PER_THREAD = 50;

  /** While a broker is replaced no frame comes, and that must not end an event. */
  private static final Duration OUTLASTS_A_FAILOVER = Duration.ofSeconds(40);

  private final Plant plant;
  private final Archives archives;
  private final LivePath live;

  AnalyticsWiring(Plant plant, LivePath live) {
    this.live = live;
    this.plant = plant;
    this.archives = new Archives(plant.roster(), plant.folder().archive());
  }

  /**
   * Hires the workers.
   *
   * @param shared whether other processes may be on the cluster
   */
  void hire(DiskWatch disk, boolean shared) {
    Cluster cluster = plant.cluster();
    Roster roster = plant.roster();
    String owner = plant.folder().progressId();
    plant.hire(
        new Post("archive", 0, owner, false, roster::frameTopics),
        () -> new ArchiveRole(cluster, archives, disk::isFull));
    plant.vitals().ask(archives::problem);
    MeterRegistry meters = plant.vitals().meters();
    AtomicInteger waiting = new AtomicInteger();
    Gauge.builder("isowatch.assessments.waiting", waiting::get).register(meters);
    Gauge.builder("isowatch.buildings.monitored", live::buildingCount).register(meters);
    Gauge.builder("isowatch.archive.damaged.files", archives::damagedFiles).register(meters);
    plant.hire(
        "assessment",
        List.of(Topic.EVENTS, LateShaking.TOPIC),
        () ->
            new AssessmentRole(
                cluster, archives, new EventRecords(plant.folder().events()), live, waiting::set));
    int seats =
        Math.min(
            Runtime.getRuntime().availableProcessors(),
            1 + roster.files().size() / BUILDINGS_PER_THREAD);
    for (int seat = 0; seat < seats; seat++) {
      Supplier<List<String>> topics =
          shared ? roster::frameTopics : roster.shareOfFrameTopics(seat, seats);
      plant.hire(
          new Post("monitor", seat, owner, shared, topics),
          () ->
              new MonitorRole(
                  cluster, roster, live, shared ? OUTLASTS_A_FAILOVER : Reading.SILENCE));
    }
  }

  /** To be started once the workers have. */
  Surveyor surveyor(Retention retention) {
    return new Surveyor(plant.cluster(), plant.roster(), archives, live, retention);
  }
}
