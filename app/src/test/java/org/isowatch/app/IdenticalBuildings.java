package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ConditionFactory;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.isowatch.storage.files.SdsArchive;

/**
 * Like buildings that all get the same earthquake. One of them, the control, has had it
 * undisturbed, and shows what a failure must not change for the others.
 */
final class IdenticalBuildings {
  static final String CONTROL = "control";
  static final Recording RECORD = Clinic.sway(0.33);
  static final List<Frame> FRAMES = RECORD.frames(Frame.LENGTH).toList();

  /** By this frame the shaking is strong and the first alerts are out, but the peak is to come. */
  static final int MID_SHAKING = 245;

  static final ConditionFactory PATIENTLY =
      await().atMost(Duration.ofSeconds(90)).pollInterval(Duration.ofMillis(200));

  private IdenticalBuildings() {}

  static Path write(Path folder, String... others) throws IOException {
    Path buildings = Files.createDirectories(folder.resolve("buildings"));
    for (String id : Stream.concat(Stream.of(CONTROL), Stream.of(others)).toList()) {
      Files.writeString(
          buildings.resolve(id + ".yaml"), Clinic.YAML.replace("id: clinic", "id: " + id));
    }
    return buildings;
  }

  /** Waits for the end of the record, and returns the id of the building's one event. */
  static String assertSameAsControl(ServeProcess serve, String building) {
    String expected = outcomeAt(serve, CONTROL).replace(CONTROL, building);
    assertThat(expected).contains("\"verdict\":\"urgent\"", "isolator-displacement alarm");
    PATIENTLY.untilAsserted(() -> assertThat(outcomeAt(serve, building)).isEqualTo(expected));
    return serve.assessedEvents(building).at("/0/id").asText();
  }

  private static String outcomeAt(ServeProcess serve, String building) {
    PATIENTLY.until(
        () ->
            serve
                .api
                .get("buildings/" + building)
                .at("/reading/time")
                .asText()
                .equals("2026-03-01T09:00:59Z"));
    JsonNode events = serve.assessedEvents(building);
    assertThat(events).hasSize(1);
    PATIENTLY.until(
        () ->
            serve.alerts(building, "structural").stream()
                .allMatch(alert -> alert.get("state").asText().equals("closed")));
    return serve.api.get("events/" + events.at("/0/id").asText())
        + serve.alerts(building, "structural").stream()
            .map(
                alert ->
                    alert.get("id").asText()
                        + " "
                        + alert.get("level").asText()
                        + " "
                        + alert.at("/peak/value"))
            .sorted()
            .collect(Collectors.joining("\n"));
  }

  /** Each alert reached the webhook at its highest level, and no level was news twice. */
  static void assertDeliveredOnce(ServeProcess serve, String building, List<JsonNode> taken) {
    Supplier<List<String>> rises =
        () ->
            taken.stream()
                .filter(
                    body ->
                        body.get("rise").asBoolean() && body.get("type").asText().equals("alert"))
                .map(body -> body.at("/alert/id").asText() + " " + body.get("level").asText())
                .toList();
    List<String> highest =
        serve.alerts(building, "structural").stream()
            .map(alert -> alert.get("id").asText() + " " + alert.get("level").asText())
            .toList();
    PATIENTLY.untilAsserted(() -> assertThat(rises.get()).containsAll(highest));
    assertThat(rises.get()).doesNotHaveDuplicates();
    PATIENTLY.untilAsserted(
        () ->
            assertThat(taken)
                .filteredOn(
                    body ->
                        body.get("type").asText().equals("assessment")
                            && body.get("building").asText().equals(building))
                .hasSize(1));
  }

  /** To be asked once the service has stopped. */
  static void assertArchivedWhole(Path data, String building) throws IOException {
    assertThat(
            new SdsArchive(data.resolve("archive").resolve(building))
                .read(Clinic.START, Clinic.START.plusSeconds(99)))
        .usingRecursiveFieldByFieldElementComparator()
        .containsExactlyInAnyOrderElementsOf(RECORD.traces());
  }

  /** Waits until every alert so far is on record as sent, as a kill before that may repeat one. */
  static void awaitDeliveries(ServeProcess serve, String building) {
    PATIENTLY.until(
        () ->
            serve
                .api
                .get("buildings/" + building)
                .at("/reading/time")
                .asText()
                .startsWith("2026-03-01T09:00:24.4"));
    PATIENTLY
        .during(Duration.ofSeconds(1))
        .until(
            () -> {
              List<JsonNode> alerts = serve.alerts(building, "structural");
              return !alerts.isEmpty()
                  && alerts.stream()
                      .allMatch(
                          alert ->
                              serve
                                  .api
                                  .get("alerts/" + alert.get("id").asText() + "/deliveries")
                                  .findValuesAsText("state")
                                  .contains("sent"));
            });
  }
}
