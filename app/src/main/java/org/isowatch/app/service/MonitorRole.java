package org.isowatch.app.service;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.FleetRole;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.input.InputException;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The live path: frames in; readings, spectra and events out. */
final class MonitorRole implements FleetRole {
  private static final Logger LOG = LoggerFactory.getLogger(MonitorRole.class);
  private static final Duration PACE_PER_BUILDING = Duration.ofNanos(200_000);
  private static final Duration SILENCE_CHECK = Duration.ofMillis(200);

  private final Cluster cluster;
  private final Roster roster;
  private final Publisher publisher;
  private final SpectraQueue spectra;
  private final LivePath live;
  private final Duration patience;
  private final Map<String, MonitoredBuilding> byTopic = new HashMap<>();
  private final Map<String, Drill> drills = new HashMap<>();
  private final ExecutorService drillAssessor =
      Executors.newSingleThreadExecutor(task -> new Thread(task, "isowatch-drills"));

  private final Runnable followRoster;
  private long lastSilenceCheck = System.nanoTime();

  /**
   * An event whose frames stop for as long as the patience is ended, and assessed as far as it got.
   */
  MonitorRole(Cluster cluster, Roster roster, LivePath live, Duration patience) {
    this.patience = patience;
    this.live = live;
    this.cluster = cluster;
    this.roster = roster;
    this.publisher =
        new Publisher(
            cluster, Topic.READINGS, Topic.SPECTRA, Topic.EVENTS, Topic.AGENTS, Topic.DRILLS);
    this.spectra = new SpectraQueue(publisher);
    this.followRoster =
        roster.follower(
            files ->
                files.forEach(
                    file ->
                        find(file.building().id()).ifPresent(building -> building.describe(file))));
  }

  @Override
  public void gain(Map<String, Start> topics) {
    Map<String, MonitoredBuilding> gained = new HashMap<>();
    for (BuildingFile file : roster.files()) {
      String id = file.building().id();
      Start start = topics.get(FrameTopic.of(id));
      if (start != null) {
        MonitoredBuilding building =
            new MonitoredBuilding(file, publisher, spectra, live, Bookmark.of(start));
        gained.put(id, building);
        byTopic.put(FrameTopic.of(id), building);
        live.gain(id);
      }
    }
    gained.values().stream()
        .map(MonitoredBuilding::nothingOpenAt)
        .min(Comparator.naturalOrder())
        .ifPresent(
            since ->
                cluster.readSince(
                    Topic.EVENTS,
                    since,
                    record ->
                        EventNotice.in(record)
                            .map(EventNotice::event)
                            .filter(event -> gained.containsKey(event.building()))
                            .ifPresent(
                                event ->
                                    requireNonNull(gained.get(event.building())).recall(event))));
  }

  @Override
  public void lose(Collection<String> topics) {
    for (String topic : topics) {
      MonitoredBuilding lost = byTopic.remove(topic);
      if (lost != null) {
        drills.remove(lost.described().id());
        live.lose(lost.described().id());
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

    spectra.noteWait(System.currentTimeMillis() - record.timestamp());
    if (Frames.isHealth(record)) {
      String id = monitored.described().id();
      publisher.send(Topic.AGENTS.recordOf(id, Frames.healthIn(record, id)));
    } else if (Frames.isDrill(record)) {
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
    if (received.isAfter(monitored.takenUp())) {
      Frame frame = Frames.in(record);
      try {
        drills
            .computeIfAbsent(building.id(), id -> new Drill(building, publisher, drillAssessor))
            .accept(frame, received);
      } catch (RuntimeException failure) {
        LOG.error("The drill at {} failed", building.id(), failure);
        drills.remove(building.id());
      }
    }
  }

  @Override
  public void tick() {
    followRoster.run();
    spectra.sendDue();
    if (System.nanoTime() - lastSilenceCheck >= SILENCE_CHECK.toNanos()) {
      byTopic.values().forEach(building -> building.tick(patience));
      spectra.setShaking(
          (int) byTopic.values().stream().filter(MonitoredBuilding::isInEvent).count());
      drills.values().removeIf(Drill::endIfSilent);
      lastSilenceCheck = System.nanoTime();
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
  public CompletableFuture<Void> flushInBackground() {
    return publisher.flushInBackground();
  }

  @Override
  public void flush() {
    publisher.flush();
  }

  @Override
  public OffsetAndMetadata checkpoint(String topic, long nextOffset) {
    MonitoredBuilding building = byTopic.get(topic);
    return building == null ? new OffsetAndMetadata(nextOffset) : building.checkpoint(nextOffset);
  }

  @Override
  public void close() {
    lose(List.copyOf(byTopic.keySet()));
    drillAssessor.shutdownNow();
    publisher.close();
  }
}
