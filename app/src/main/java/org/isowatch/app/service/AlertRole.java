package org.isowatch.app.service;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.isowatch.alerts.rules.AlertRules;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.reading.Alert;

/**
 * Readings, assessments and agents' reports in, alerts out. The alerts topic is also its memory
 * across a restart.
 */
final class AlertRole implements Role {

  private final Cluster cluster;
  private final Publisher publisher;
  private final AlertRules rules;
  private final Runnable followRoster;

  AlertRole(Cluster cluster, Roster roster) {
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
      send(rules.accept(Topic.READINGS.read(record), Frames.isReplay(record), Instant.now()));
    } else if (Topic.AGENTS.holds(record)) {
      send(rules.accept(Topic.AGENTS.read(record), Instant.now()));
    } else if (Topic.header(record, Imports.HEADER).isEmpty()) {
      send(rules.accept(Topic.EVENTS.read(record), Instant.now()));
    }
  }

  @Override
  public void tick() {
    followRoster.run();
    send(rules.tick(Instant.now()));
  }

  private void send(List<Alert> updates) {
    updates.forEach(alert -> publisher.send(Topic.ALERTS.recordOf(alert.building(), alert)));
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
