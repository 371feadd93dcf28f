package org.isowatch.app.monitor;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Deadline;
import org.isowatch.app.kafka.FleetHandler;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.app.kafka.PublishingHandler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.kafka.WorkerSpec;
import org.isowatch.app.runtime.BuildingRegistry;
import org.isowatch.app.runtime.LiveActivity;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The live path: frames in; readings, spectra and events out. */
public final class MonitorHandler extends PublishingHandler implements FleetHandler {
  private static final Logger LOG = LoggerFactory.getLogger(MonitorHandler.class);
  private static final Duration PACE_PER_BUILDING = Duration.ofNanos(200_000);
  private static final int BUILDINGS_PER_THREAD = 50;

  /** While a broker is replaced no frame comes, and that must not end an event. */
  private static final Duration OUTLASTS_A_FAILOVER = Duration.ofSeconds(40);

  private static final Duration SILENCE_CHECK = Duration.ofMillis(200);

  private final BuildingRegistry buildings;

  private final SpectraQueue spectra;
  private final MonitorLoad load = new MonitorLoad();
  private final LiveActivity live;
  private final Clearances clearances;
  private final Snapshots snapshots;
  private final Duration silenceTimeout;
  private final Map<String, MonitoredBuilding> byTopic = new HashMap<>();
  private final Map<String, DrillMonitor> drills = new HashMap<>();
  private final ExecutorService drillAssessor =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "isowatch-drills"));

  private final Runnable followBuildings;
  private final Deadline silenceCheck = new Deadline();

  /**
   * Adds a worker for each 50 buildings, up to one a core.
   *
   * @param shared whether other processes may be on the cluster. Those that are given the same
   *     buildings share them, and stand in for one another
   */
  public static void addTo(ServiceContext context, boolean shared) {
    BuildingRegistry buildings = context.buildings();
    context.health().gauge("isowatch.buildings.monitored", context.live()::buildingCount);
    Clearances clearances = new Clearances();
    context.addWorker(
        "clearances", List.of(Topic.ORDERS), () -> clearances.follower(context.cluster()));
    int threads =
        Math.min(
            Runtime.getRuntime().availableProcessors(),
            1 + buildings.files().size() / BUILDINGS_PER_THREAD);
    for (int thread = 0; thread < threads; thread++) {
      Supplier<List<String>> topics =
          shared ? buildings::frameTopics : buildings.shareOfFrameTopics(thread, threads);
      context.addWorker(
          new WorkerSpec("monitor", thread, context.folder().progressId(), shared, topics),
          () ->
              new MonitorHandler(
                  context, clearances, shared ? OUTLASTS_A_FAILOVER : Reading.SILENCE));
    }
  }

  /** An event whose frames stop for the timeout is ended, and assessed as far as it got. */
  private MonitorHandler(ServiceContext context, Clearances clearances, Duration silenceTimeout) {
    super(
        context.cluster(), Topic.READINGS, Topic.SPECTRA, Topic.EVENTS, Topic.AGENTS, Topic.DRILLS);
    this.snapshots = context.snapshots();
    this.silenceTimeout = silenceTimeout;
    this.clearances = clearances;
    this.live = context.live();
    this.buildings = context.buildings();
    this.spectra = new SpectraQueue(publisher);
    this.followBuildings =
        buildings.follower(
            files ->
                files.forEach(
                    file ->
                        find(file.building().id()).ifPresent(building -> building.describe(file))));
  }

  @Override
  public void assigned(Map<String, StartOffset> topics) {
    Map<String, MonitoredBuilding> gained = new HashMap<>();
    for (BuildingFile file : buildings.files()) {
      String id = file.building().id();
      StartOffset start = topics.get(FrameTopic.of(id));
      if (start != null) {
        MonitoredBuilding building =
            new MonitoredBuilding(
                file, publisher, spectra, load, live, MonitorCheckpoint.of(start));
        gained.put(id, building);
        byTopic.put(FrameTopic.of(id), building);
        live.add(id);
      }
    }
    gained.values().stream()
        .map(MonitoredBuilding::nothingOpenAt)
        .min(Comparator.naturalOrder())
        .ifPresent(
            since ->
                snapshots
                    .eventsReportedSince(since)
                    .forEach(reported -> recall(gained, reported.event())));
  }

  private static void recall(Map<String, MonitoredBuilding> gained, Event event) {
    Optional.ofNullable(gained.get(event.building())).ifPresent(building -> building.recall(event));
  }

  @Override
  public void revoked(Collection<String> topics) {
    for (String topic : topics) {
      MonitoredBuilding lost = byTopic.remove(topic);
      if (lost != null) {
        drills.remove(lost.described().id());
        live.remove(lost.described().id());
      }
    }
  }

  private Optional<MonitoredBuilding> find(String building) {
    return Optional.ofNullable(byTopic.get(FrameTopic.of(building)));
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    MonitoredBuilding monitored = byTopic.get(record.topic());
    if (monitored == null) {
      throw new InputException("its building has just been removed");
    }

    load.noteWait(System.currentTimeMillis() - record.timestamp());
    if (FrameRecords.isHealth(record)) {
      String id = monitored.described().id();
      publisher.send(Topic.AGENTS, id, FrameRecords.healthIn(record, id));
    } else if (FrameRecords.isDrill(record)) {
      drill(monitored, record);
    } else {
      monitored.accept(record);
    }
  }

  /**
   * A drill from before a restart or a takeover is not played again, and one that fails disturbs
   * nothing real.
   */
  private void drill(MonitoredBuilding monitored, ConsumerRecord<byte[], byte[]> record) {
    Building building = monitored.described();
    Instant received = Instant.ofEpochMilli(record.timestamp());
    if (received.isAfter(monitored.assignedAt())) {
      Frame frame = FrameRecords.in(record);
      try {
        drills
            .computeIfAbsent(
                building.id(), id -> new DrillMonitor(building, publisher, drillAssessor))
            .accept(frame, received);
      } catch (RuntimeException failure) {
        LOG.error("The drill at {} failed", building.id(), failure);
        drills.remove(building.id());
      }
    }
  }

  @Override
  public void tick() {
    followBuildings.run();
    spectra.sendDue();
    if (silenceCheck.renewIfPast(SILENCE_CHECK)) {
      byTopic.values().forEach(building -> building.tick(silenceTimeout));
      byTopic.values().forEach(building -> building.reviewFaults(clearances));
      load.shaking = (int) byTopic.values().stream().filter(MonitoredBuilding::isInEvent).count();
      drills.values().removeIf(DrillMonitor::endIfSilent);
    }
  }

  @Override
  public Duration pace() {
    return Collections.min(
        List.of(Duration.ofNanos(Frame.LENGTH), PACE_PER_BUILDING.multipliedBy(byTopic.size())));
  }

  @Override
  public void finish() {
    spectra.sendAll();
  }

  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    MonitoredBuilding building = byTopic.get(topic);
    return building == null ? new OffsetAndMetadata(nextOffset) : building.checkpoint(nextOffset);
  }

  @Override
  public void close() {
    revoked(List.copyOf(byTopic.keySet()));
    drillAssessor.shutdownNow();
    super.close();
  }
}
