package org.isowatch.app.alerting;

import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.app.kafka.Deadline;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.app.kafka.FrameRecords;
import org.isowatch.app.kafka.PublishingHandler;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.BuildingRegistry;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.app.snapshot.Snapshots;
import org.isowatch.core.duty.FaultClearance;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.jspecify.annotations.Nullable;

/**
 * Readings, assessments, agents' reports and operators' clearances in, alerts out. The alerts topic
 * is also its memory across a restart.
 */
final class AlertHandler extends PublishingHandler {
  private static final Duration SILENCE_CHECK = Duration.ofMillis(200);

  /** Enough for a report from each agent of a large fleet. */
  private static final int LAST_REPORTS = 2000;

  private final AlertRules rules;
  private final Snapshots snapshots;
  private final Timer latency;
  private final Runnable followBuildings;
  private final Deadline silenceCheck = new Deadline();

  AlertHandler(ServiceContext context) {
    super(context.cluster(), Topic.ALERTS);
    BuildingRegistry buildings = context.buildings();
    this.snapshots = context.snapshots();
    this.latency =
        Timer.builder("isowatch.alert.latency")
            .description(
                "From a frame's arrival at the broker to the structural alert update that it causes")
            .serviceLevelObjectives(
                LongStream.of(50, 100, 250, 500, 1000, 2500, 10_000)
                    .mapToObj(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(context.health().meters());

    this.rules = new AlertRules(buildings.ids(), Instant.now());
    this.followBuildings =
        buildings.follower(
            files -> {
              send(rules.watch(buildings.ids(), Instant.now()));
              files.forEach(file -> rules.describe(file.building()));
            });
  }

  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    snapshots.alerts().messages().forEach(rules::restore);
    recallAgents(committed.get(Topic.AGENTS.name()));
  }

  /** Or an agent that fell silent during the stop would never be missed. */
  private void recallAgents(@Nullable OffsetAndMetadata next) {
    if (next != null) {
      cluster.readFrom(
          Topic.AGENTS,
          next.offset() - LAST_REPORTS,
          record -> send(rules.accept(Topic.AGENTS.read(record), Instant.now())));
    }
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    followBuildings.run();
    if (Topic.READINGS.holds(record) || Topic.DRILLS.holds(record)) {
      take(Topic.READINGS.read(record), FrameRecords.isReplay(record));
    } else if (Topic.AGENTS.holds(record)) {
      send(rules.accept(Topic.AGENTS.read(record), Instant.now()));
    } else if (Topic.ORDERS.holds(record)) {
      FaultClearance clearance = Topic.ORDERS.read(record).clearance();
      send(clearance == null ? List.of() : rules.accept(clearance, Instant.now()));
    } else if (!EventMessages.isImported(record)) {
      send(rules.accept(Topic.EVENTS.read(record), Instant.now()));
    }
  }

  private void take(Reading reading, boolean replay) {
    Instant now = Instant.now();
    List<Alert> updates = rules.accept(reading, replay, now);
    send(updates);
    // One that closes may rest on a last frame that is long past.
    updates.stream()
        .filter(alert -> alert.kind() == Alert.Kind.STRUCTURAL && alert.isOpen())
        .forEach(alert -> latency.record(Duration.between(reading.received(), now)));
  }

  @Override
  public void tick() {
    followBuildings.run();
    if (silenceCheck.renewIfPast(SILENCE_CHECK)) {
      send(rules.tick(Instant.now()));
    }
  }

  private void send(List<Alert> updates) {
    updates.forEach(alert -> publisher.send(Topic.ALERTS, alert.building(), alert));
  }
}
