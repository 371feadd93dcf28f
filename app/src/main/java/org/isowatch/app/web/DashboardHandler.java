package org.isowatch.app.web;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.isowatch.app.kafka.Handler;
import org.isowatch.app.kafka.Priority;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.BuildingRegistry;
import org.isowatch.app.runtime.ServiceContext;
import org.isowatch.core.reading.Reading;
import org.isowatch.dashboard.web.Dashboard;

/** Hands what the other handlers say to the dashboard, which stores it and pushes it. */
public final class DashboardHandler implements Handler {
  private static final Duration PACE_PER_BUILDING = Duration.ofNanos(500_000);
  private static final Duration SLOWEST_PACE = Duration.ofMillis(250);

  private final Dashboard dashboard;
  private final BuildingRegistry buildings;

  /** Readings that come together are stored together. */
  private final List<Reading> readings = new ArrayList<>();

  /** Also gives the dashboard its way to send the orders of the operator on duty. */
  public static void addTo(ServiceContext context, Dashboard dashboard) {
    context.addWorker(
        "dashboard",
        List.of(
            Topic.ALERTS, Topic.EVENTS, Topic.READINGS, Topic.SPECTRA, Topic.AGENTS, Topic.DRILLS),
        () -> new DashboardHandler(dashboard, context.buildings()));
    dashboard.requestEventsWith(context.closer().add(new EventRequestSender(context.cluster())));
    dashboard.forecastWith(
        context.closer().add(new ScenarioQueue(PageScenario::run, context.live()::isPressed)));
    dashboard.desk().connect(context.closer().add(new OrderSender(context.cluster())));
    context.addWorker(
        "duty", DutyHandler.TOPICS, () -> new DutyHandler(context.cluster(), dashboard.desk()));
  }

  private DashboardHandler(Dashboard dashboard, BuildingRegistry buildings) {
    this.dashboard = dashboard;
    this.buildings = buildings;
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
        List.of(SLOWEST_PACE, PACE_PER_BUILDING.multipliedBy(buildings.files().size())));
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
