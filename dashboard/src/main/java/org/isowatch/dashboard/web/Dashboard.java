package org.isowatch.dashboard.web;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.RunningSpectra;
import org.isowatch.dashboard.access.Principal;
import org.isowatch.dashboard.access.Routes;
import org.isowatch.dashboard.api.BearingRoutes;
import org.isowatch.dashboard.api.BuildingRoutes;
import org.isowatch.dashboard.api.EarthquakeRoutes;
import org.isowatch.dashboard.api.EventEditRoutes;
import org.isowatch.dashboard.api.EventRequests;
import org.isowatch.dashboard.api.EventRoutes;
import org.isowatch.dashboard.api.Forecaster;
import org.isowatch.dashboard.api.HealthRoutes;
import org.isowatch.dashboard.api.HistoryRoutes;
import org.isowatch.dashboard.api.ReportIssuer;
import org.isowatch.dashboard.api.ScenarioRoutes;
import org.isowatch.dashboard.api.UploadRoutes;
import org.isowatch.dashboard.fleet.Availability;
import org.isowatch.dashboard.fleet.Fleet;
import org.isowatch.dashboard.fleet.LivePush;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.catalogue.EventSummary;
import org.isowatch.storage.files.EventRecords;
import org.jetbrains.annotations.ApiStatus;

/** The web server. What it is shown, it stores in the catalogue and then pushes to its clients. */
public final class Dashboard implements AutoCloseable {
  private static final long HEARTBEAT_MILLIS = 1000;
  private static final long CHANGE_MILLIS = 50;

  private final Catalogue catalogue;
  private final WebSettings settings;
  private final Fleet fleet;
  private final Availability availability;
  private final LivePush push;
  private final WebServer server;
  private final DutyDesk desk;
  private final Logbook logbook;
  private final AtomicBoolean fleetChanged = new AtomicBoolean();
  private volatile List<Notice> notices = List.of();
  private volatile Forecaster forecaster = Forecaster.NONE;
  private volatile EventRequests eventRequests = EventRequests.NONE;

  /** What the service says about itself. */
  public interface Vitals {
    /** What keeps frames from being taken and served; empty when all is well. */
    List<String> problems();

    /** In Prometheus's text format. */
    String metrics();
  }

  private Dashboard(
      List<Building> buildings, Catalogue catalogue, WebSettings settings, Vitals vitals) {
    this.catalogue = catalogue;
    this.settings = settings;
    this.fleet = new Fleet(buildings, catalogue);
    this.logbook = new Logbook(catalogue);
    this.availability = new Availability(catalogue.availability());
    this.push = new LivePush(fleet);
    this.server = new WebServer(settings, catalogue, push, vitals);
    this.desk = new DutyDesk(fleet, catalogue, push, this::publicUrl);
  }

  /** Listens on loopback; port 0 takes any free one. */
  public static Dashboard start(
      List<Building> buildings,
      Catalogue catalogue,
      EventRecords records,
      int port,
      Vitals vitals) {
    return start(
        buildings, catalogue, records, WebSettings.onLoopback(port), vitals, Examiner.NONE);
  }

  public static Dashboard start(
      List<Building> buildings,
      Catalogue catalogue,
      EventRecords records,
      WebSettings settings,
      Vitals vitals,
      Examiner examiner) {
    return start(buildings, catalogue, records, settings, vitals, examiner, ReportIssuer.UNNAMED);
  }

  @ApiStatus.Internal
  public static Dashboard start(
      List<Building> buildings,
      Catalogue catalogue,
      EventRecords records,
      WebSettings settings,
      Vitals vitals,
      Examiner examiner,
      ReportIssuer issuer) {
    Dashboard dashboard = new Dashboard(buildings, catalogue, settings, vitals);
    dashboard.listen(records, vitals, examiner, issuer);
    return dashboard;
  }

  private void listen(EventRecords records, Vitals vitals, Examiner examiner, ReportIssuer issuer) {
    new BuildingRoutes(fleet, availability, examiner::limitsOf).addTo(routes());
    new EventRoutes(fleet, catalogue, records, logbook.reader, issuer).addTo(routes());
    new EventEditRoutes(fleet, catalogue, () -> eventRequests, this::markChanged).addTo(routes());
    new EarthquakeRoutes(fleet, catalogue, issuer).addTo(routes());
    new HistoryRoutes(fleet, catalogue, logbook.reader, logbook::noteChange, issuer)
        .addTo(routes());
    new UploadRoutes(fleet, examiner::assess, issuer).addTo(routes());
    new ScenarioRoutes(fleet, catalogue, records, () -> forecaster).addTo(routes());
    new BearingRoutes(fleet, catalogue.history(), examiner::bearingTest, logbook::noteChange)
        .addTo(routes());
    routes().get("/notices", call -> call.json(Map.of("notices", noticesFor(call.caller()))));
    desk.addTo(routes());
    server.listen();
    server.repeat(() -> fleet.silent().review(Instant.now()));
    server.vertx().setPeriodic(HEARTBEAT_MILLIS, timer -> pushState(vitals.problems()));
  }

  private void pushState(List<String> problems) {
    push.sendFleet();
    push.sendToEach("problems", caller -> HealthRoutes.problemsFor(caller, problems));
    push.sendToEach("notices", this::noticesFor);
  }

  /** They quote the server's files, so a building's owner is shown none. */
  private List<Notice> noticesFor(Principal caller) {
    return caller.seesAll() ? notices : List.of();
  }

  WebServer server() {
    return server;
  }

  Routes routes() {
    return server.routes();
  }

  /** Where it listens. */
  public URI address() {
    return server.address();
  }

  /** Where users reach it. */
  public URI publicUrl() {
    return Objects.requireNonNullElseGet(settings.publicUrl(), this::address);
  }

  /** Lets the pages run scenarios. */
  @ApiStatus.Internal
  public void forecastWith(Forecaster scenarios) {
    this.forecaster = scenarios;
  }

  /** Lets operators make events from the archive. */
  @ApiStatus.Internal
  public void requestEventsWith(EventRequests requests) {
    this.eventRequests = requests;
  }

  public Logbook logbook() {
    return logbook;
  }

  public DutyDesk desk() {
    return desk;
  }

  /** Takes the buildings that are now in force, and what is wrong with their files. */
  public void showBuildings(List<Building> buildings, List<Notice> notices) {
    this.notices = List.copyOf(notices);
    fleet.replace(buildings);
  }

  public void show(Reading reading) {
    showAll(List.of(reading));
  }

  /** Stores readings in one transaction, which costs far less than one for each. */
  public void showAll(List<Reading> readings) {
    // Its event must be on record before a later reading at rest can make the building look fine.
    readings.stream()
        .filter(reading -> reading.event() != null && reading.event().ended())
        .map(Event::of)
        .forEach(this::show);
    for (Reading reading : catalogue.readings().saveAll(readings, Instant.now())) {
      fleet.update(reading);
      availability.count(reading);
      push.sendToWatchers(reading.building(), "reading", reading);
    }
  }

  public void showDrill(Reading reading) {
    catalogue.readings().saveOfEvent(reading);
    fleet.drills().update(reading);
    push.sendToWatchers(reading.building(), "drill", reading);
  }

  public void show(RunningSpectra spectra) {
    if (catalogue.readings().save(spectra) && !Event.isDrill(spectra.building(), spectra.event())) {
      push.sendToWatchers(spectra.building(), "spectra", spectra);
    }
  }

  public void show(AgentHealth health) {
    if (fleet.update(health)) {
      push.sendToWatchers(health.building(), "agent", health);
    }
  }

  public void show(Alert alert) {
    if (catalogue.alerts().save(alert)) {
      push.sendAbout(alert.building(), "alert", alert);
      changed(alert.building());
    }
  }

  public void show(Event event) {
    if (catalogue.events().save(event, Instant.now())) {
      EventSummary summary = catalogue.events().find(event.id()).orElseThrow();
      if (summary.drill()) {
        fleet.drills().update(summary);
      }
      push.sendAbout(event.building(), "event", summary);
      changed(event.building());
      if (event.assessment() != null) {
        logbook.noteChange(event.building());
      }
    }
  }

  private void markChanged(EventSummary event) {
    push.sendAbout(event.building(), "event", event);
    changed(event.building());
    logbook.noteChange(event.building());
  }

  /** Writes to disk all that it has been shown. */
  public void flush() {
    availability.save();
    catalogue.sync();
  }

  /** Changes that come together are sent together. */
  private void changed(String building) {
    fleet.reload(building);
    if (fleetChanged.compareAndSet(false, true)) {
      server.vertx().setTimer(CHANGE_MILLIS, timer -> pushChanges());
    }
  }

  private void pushChanges() {
    fleetChanged.set(false);
    push.sendFleet();
  }

  @Override
  public void close() {
    server.close();
  }
}
