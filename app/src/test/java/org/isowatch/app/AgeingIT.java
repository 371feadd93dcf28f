package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.isowatch.alerts.rules.AgeingAlerts;
import org.isowatch.app.history.HistoryImport;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EmbeddedBroker;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.app.runtime.Component;
import org.isowatch.app.service.Service;
import org.isowatch.app.service.ServiceConfig;
import org.isowatch.app.service.ServiceOptions;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Clinic;
import org.isowatch.ingest.agent.ClientProperties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The dashboard and the alerts as two services on one real broker, of which the first stops. */
class AgeingIT {
  private static final List<BuildingFile> CLINIC = List.of(Clinic.FILE);
  private static final BuildingFile ANNEX =
      BuildingFile.parse("annex.yaml", Clinic.YAML.replace("id: clinic", "id: annex"));

  private final Instant now = Instant.now().truncatedTo(ChronoUnit.HOURS);
  @TempDir Path folder;
  private Cluster cluster;

  @Test
  void remindersAndAgeingAlertsGoOnWithoutTheDashboard() throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start(folder.resolve("kafka"), 0)) {
      cluster = new Cluster(broker.address());
      try (Service dashboard = start(Component.DASHBOARD, CLINIC)) {
        inspect(dashboard, now.minus(Duration.ofDays(400)));
        IdenticalBuildings.PATIENTLY.until(
            () -> read(Topic.AGEING).stream().anyMatch(summary -> summary.lastInspected() != null));
      }
      publishAnAlertWhoseCauseOnlyADashboardKnows();

      try (Service alerts = start(Component.ALERTS, List.of(Clinic.FILE, ANNEX))) {
        assertThat(alerts.dashboardAddress()).isEmpty();
        awaitUpdates("clinic", "inspection-routine OPEN");
        importAStepOfFivePerCent();
        awaitUpdates("clinic", "inspection-routine OPEN", "frequency-step OPEN");
      }

      try (Service alerts = start(Component.ALERTS, List.of(Clinic.FILE, ANNEX));
          Service dashboard = start(Component.DASHBOARD, CLINIC)) {
        assertThat(alerts.dashboardAddress()).isEmpty();
        inspect(dashboard, now);
        awaitUpdates(
            "clinic",
            "inspection-routine OPEN",
            "frequency-step OPEN",
            "inspection-routine CLOSED");
        post(dashboard, "baseline", "{\"name\":\"engineer\",\"reason\":\"Bearings replaced\"}");
        awaitUpdates(
            "clinic",
            "inspection-routine OPEN",
            "frequency-step OPEN",
            "inspection-routine CLOSED",
            "frequency-step CLOSED");
        awaitUpdates("annex", "frequency-drift OPEN");
      }
    }
  }

  private Service start(Component component, List<BuildingFile> buildings)
      throws InterruptedException {
    return Service.start(
        new ServiceOptions(
            buildings,
            folder.resolve(component.name()),
            0,
            0,
            cluster.address(),
            Set.of(component),
            "127.0.0.1",
            ServiceConfig.NONE,
            null,
            null,
            ClientProperties.NONE));
  }

  private static void inspect(Service dashboard, Instant time) {
    post(
        dashboard,
        "inspections",
        """
   {"name": "engineer", "time": "%s", "outcome": "fit", "checklist": {"bearings": "sound"}}
   """
            .formatted(time));
  }

  private static void post(Service dashboard, String route, String json) {
    HttpResponse<String> answer =
        new ApiClient(dashboard.dashboardAddress().orElseThrow())
            .post("buildings/clinic/" + route, json);
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(201);
  }

  private void publishAnAlertWhoseCauseOnlyADashboardKnows() {
    Change drift = new Change("f1", now, Change.Kind.DRIFT, 0.02, 0.005, 0.02);
    AgeingSummary years =
        new AgeingSummary(
            "annex",
            true,
            List.of(drift),
            List.of(),
            List.of(),
            List.of(),
            null,
            List.of(),
            List.of(),
            List.of());
    Alert alert = new AgeingAlerts().review(ANNEX.building(), years, true, now).get(0);
    Publisher.sendOnce(cluster, Topic.ALERTS, "annex", alert);
  }

  private void importAStepOfFivePerCent() {
    Random random = new Random(2);
    List<Measurement> hours = new ArrayList<>();
    for (int hour = 24 * 400; hour > 0; hour -= 3) {
      Instant time = now.minus(Duration.ofHours(hour));
      double frequency = (hour <= 120 ? 0.95 : 1) + 0.003 * random.nextGaussian();
      hours.add(new Measurement(Measurement.Kind.FREQUENCY, "f1", time, frequency));
      hours.add(
          new Measurement(
              Measurement.Kind.TEMPERATURE, "T", time, 15 + 10 * Math.sin(hour / 1395.0)));
    }
    try (HistoryImport history = new HistoryImport(cluster)) {
      history.add("clinic", hours, true);
    }
  }

  private void awaitUpdates(String building, String... checksAndStates) {
    IdenticalBuildings.PATIENTLY.untilAsserted(
        () ->
            assertThat(read(Topic.ALERTS))
                .filteredOn(
                    alert -> alert.kind() == Alert.Kind.AGEING && alert.building().equals(building))
                .extracting(alert -> alert.check() + " " + alert.state().name())
                .containsExactly(checksAndStates));
  }

  private <T> List<T> read(Topic<T> topic) {
    List<T> messages = new ArrayList<>();
    cluster.readAll(topic, record -> messages.add(topic.read(record)));
    return messages;
  }
}
