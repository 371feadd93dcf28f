package org.isowatch.dashboard.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.storage.catalogue.Catalogue;
import org.isowatch.storage.files.EventRecords;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DashboardTest implements Dashboard.Vitals {
  private final List<String> problems = new CopyOnWriteArrayList<>();
  private Catalogue catalogue;
  private Dashboard dashboard;
  private ApiClient api;

  @BeforeEach
  void start(@TempDir Path folder) {
    catalogue = Catalogue.open(folder.resolve("catalogue.sqlite"));
    dashboard =
        Dashboard.start(List.of(Clinic.BUILDING), catalogue, new EventRecords(folder), 0, this);
    api = new ApiClient(dashboard.address());
  }

  @AfterEach
  void stop() {
    dashboard.close();
    catalogue.close();
  }

  @Override
  public List<String> problems() {
    return problems;
  }

  @Override
  public String metrics() {
    return "up 1\n";
  }

  @Test
  void healthFollowsTheService() {
    assertThat(api.status("/health")).isEqualTo(200);
    problems.add("archive: disk full");
    assertThat(api.status("/health")).isEqualTo(503);
    assertThat(api.text("/health")).contains("disk full");
  }

  @Test
  void eventsArePagedNewestFirst() {
    IntStream.range(0, 3).forEach(index -> dashboard.show(Messages.ended(100 * index, 0.1)));
    JsonNode first = api.get("events?building=clinic&limit=2");
    JsonNode second = api.get("events?building=clinic&limit=2&offset=" + first.get("next_offset"));
    assertThat(first.findValuesAsText("id"))
        .containsExactly("clinic-20260301T090320Z", "clinic-20260301T090140Z");
    assertThat(second.findValuesAsText("id")).containsExactly("clinic-20260301T090000Z");
    assertThat(second.get("next_offset").isNull()).isTrue();
  }

  @Test
  void eventHasNoVerdictUntilAssessed() {
    Event event = Messages.ended(0, 1.3);
    dashboard.show(event);
    assertThat(api.get("events").at("/events/0/verdict").isNull()).isTrue();
    assertThat(api.status("/api/v1/events/" + event.id())).isEqualTo(202);
    Event assessed = Messages.assessed(event, Verdict.URGENT);
    dashboard.show(assessed);
    assertThat(api.text("/api/v1/events/" + event.id()))
        .isEqualTo(Json.write(assessed.assessment()));
  }

  @ParameterizedTest
  @CsvSource({
    "/api/v1/alerts?building=klinik, 404",
    "/api/v1/events/none, 404",
    "/api/v1/events?limit=0, 400",
    "/api/v1/events?offset=x, 400",
    "/api/v1/live, 400",
    "/../logback.xml, 404"
  })
  void badRequestIsExplained(String path, int status) {
    assertThat(api.status(path)).isEqualTo(status);
    assertThat(ApiClient.parse(api.text(path)).get("error").asText()).isNotBlank();
  }

  @Test
  void clientHearsEachAlertUpdateOnceAndItsBuildingsReadings() {
    List<JsonNode> heard = new CopyOnWriteArrayList<>();
    api.listen("?building=clinic", heard::add);
    await().until(() -> !heard.isEmpty());
    Alert alert = Messages.alert("a", 1, Severity.ALARM, Alert.State.OPEN);
    dashboard.show(alert);
    dashboard.show(alert);
    dashboard.show(Messages.atRest(0));
    await().until(() -> heard.stream().anyMatch(message -> message.has("reading")));
    assertThat(heard).filteredOn(message -> message.has("alert")).hasSize(1);
    await()
        .until(
            () ->
                heard.stream()
                    .anyMatch(message -> message.at("/fleet/0/status").asText().equals("alarm")));
  }

  @Test
  void anotherSitesPageMayNotListen() {
    assertThatThrownBy(() -> api.listen("", message -> {}, "Origin", "https://example.org"))
        .hasStackTraceContaining("403");
  }
}
