package org.isowatch.app.service;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;

/**
 * Readings, assessments and agents' reports in, alerts out. The alerts topic is also its memory
 * across a restart.
 */
final class AlertRole implements Role {
  private static final Duration SILENCE_CHECK = Duration.ofMillis(200);

  private final Cluster cluster;
  private final Publisher publisher;
  private final AlertRules rules;
  private final Timer latency;
  private final Runnable followRoster;
  private long lastSilenceCheck = System.nanoTime();

  AlertRole(Cluster cluster, Roster roster, MeterRegistry meters) {
    this.latency =
        Timer.builder("isowatch.alert.latency")
            .description(
                "From a frame's arrival at the broker to the structural alert update that it causes")
            .serviceLevelObjectives(
                LongStream.of(50, 100, 250, 500, 1000, 2500, 10_000)
                    .mapToObj(Duration::ofMillis)
                    .toArray(Duration[]::new))
            .register(meters);
    this.cluster = cluster;
    this.publisher = new Publisher(cluster, Topic.ALERTS);
    this.rules = new AlertRules(roster.ids(), Instant.now());
    this.followRoster = roster.follower(files -> send(rules.watch(roster.ids(), Instant.now())));
  }

  @Override
  public void resume(Map<String, OffsetAndMetadata> committed) {
    cluster.readAll(Topic.ALERTS, record -> rules.restore(Topic.ALERTS.read(record)));
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    followRoster.run();
    if (Topic.READINGS.holds(record) || Topic.DRILLS.holds(record)) {
      take(Topic.READINGS.read(record), Frames.isReplay(record));
    } else if (Topic.AGENTS.holds(record)) {
      send(rules.accept(Topic.AGENTS.read(record), Instant.now()));
    } else if (Topic.header(record, Imports.HEADER).isEmpty()) {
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
    followRoster.run();
    if (System.nanoTime() - lastSilenceCheck >= SILENCE_CHECK.toNanos()) {
      send(rules.tick(Instant.now()));
      lastSilenceCheck = System.nanoTime();
    }
  }

  private void send(List<Alert> updates) {
    updates.forEach(alert -> publisher.send(Topic.ALERTS.recordOf(alert.building(), alert)));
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
  public void close() {
    publisher.close();
  }
}
