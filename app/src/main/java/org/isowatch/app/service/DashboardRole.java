package org.isowatch.app.service;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.app.kafka.Role;
import org.isowatch.app.kafka.Topic;
import org.isowatch.dashboard.web.Dashboard;

/** Hands what the other roles say to the dashboard, which stores it and pushes it. */
record DashboardRole(Dashboard dashboard) implements Role {

  @Override
  public void accept(ConsumerRecord<byte[], byte[]> record) {
    if (Topic.ALERTS.holds(record)) {
      dashboard.show(Topic.ALERTS.read(record));
    } else if (Topic.EVENTS.holds(record)) {
      dashboard.show(Topic.EVENTS.read(record));
    } else if (Topic.READINGS.holds(record)) {
      dashboard.show(Topic.READINGS.read(record));
    } else if (Topic.DRILLS.holds(record)) {
      dashboard.showDrill(Topic.DRILLS.read(record));
    } else if (Topic.AGENTS.holds(record)) {
      dashboard.show(Topic.AGENTS.read(record));
    } else {
      dashboard.show(Topic.SPECTRA.read(record));
    }
  }

  @Override
  public void flush() {
    dashboard.flush();
  }
}
