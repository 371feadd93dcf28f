package org.isowatch.app.service;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.reading.Reading;
import org.isowatch.dashboard.web.Dashboard;

/** Hands what the other roles say to the dashboard, which stores it and pushes it. */
final class DashboardRole implements Role {
  private static final Duration PACE_PER_BUILDING = Duration.ofNanos(500_000);
  private static final Duration SLOWEST_PACE = Duration.ofMillis(250);

  private final Dashboard dashboard;
  private final Roster roster;

  /** Readings that come together are stored together. */
  private final List<Reading> readings = new ArrayList<>();

  DashboardRole(Dashboard dashboard, Roster roster) {
    this.dashboard = dashboard;
    this.roster = roster;
  }

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    if (Topic.READINGS.holds(record)) {
      readings.add(Topic.READINGS.read(record));
      return;
    }
    tick();
    if (Topic.ALERTS.holds(record)) {
      dashboard.show(Topic.ALERTS.read(record));
    } else if (Topic.EVENTS.holds(record)) {
      dashboard.show(Topic.EVENTS.read(record));
    } else if (Topic.DRILLS.holds(record)) {
      dashboard.showDrill(Topic.DRILLS.read(record));
    } else if (Topic.AGENTS.holds(record)) {
      dashboard.show(Topic.AGENTS.read(record));
    } else {
      dashboard.show(Topic.SPECTRA.read(record));
    }
  }

  @Override
  public void tick() {
    dashboard.showAll(readings);
    readings.clear();
  }

  @Override
  public Duration pace() {
    return Collections.min(
        List.of(SLOWEST_PACE, PACE_PER_BUILDING.multipliedBy(roster.files().size())));
  }

  @Override
  public Priority priority() {
    return Priority.PAGES;
  }

  @Override
  public void flush() {
    tick();
    dashboard.flush();
  }
}
