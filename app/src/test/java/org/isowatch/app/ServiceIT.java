package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.cli.Run;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.EventMessages;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Outside;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The whole service, through its real broker and across a restart. */
@Order(5)
class ServiceIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir Path folder;

  @Test
  void realRecordReplayedBeforeTheBrokerIsUpGivesOneEventThatSurvivesARestart() throws Exception {
    Path building = Outside.referenceCase("buildings/bncs-ica140/building.yaml");
    try (ServeProcess serve = new ServeProcess(folder, building)) {
      CompletableFuture<Run> replay =
          CompletableFuture.supplyAsync(
              () ->
                  Run.of(
                      "replay",
                      "--building",
                      building,
                      building.resolveSibling("record.csv"),
                      "--kafka",
                      serve.kafka,
                      "--speed",
                      "max"));
      serve.start();
      assertThat(replay.get(2, TimeUnit.MINUTES).exitCode()).isZero();

      JsonNode events = serve.assessedEvents("bncs");
      assertThat(events).hasSize(1);
      String event = "events/" + events.at("/0/id").asText();
      JsonNode assessment = serve.api.get(event);
      assertThat(assessment.at("/isolation/0/peak_displacement_m").asDouble())
          .isCloseTo(0.3116, withinPercentage(8));
      assertThat(assessment.get("verdict").asText()).isEqualTo("urgent");
      assertThat(assessment.get("simulated").asBoolean()).isFalse();

      assertSameAsAssess(assessment, building);

      JsonNode updates =
          serve
              .api
              .get("alerts/" + events.at("/0/id").asText() + "-isolator-displacement")
              .get("updates");
      assertThat(updates.valueStream().map(update -> update.get("level").asText()).distinct())
          .containsExactly("watch", "warning", "alarm");
      JsonNode firstAlarm =
          updates
              .valueStream()
              .filter(update -> update.get("level").asText().equals("alarm"))
              .findFirst()
              .orElseThrow();
      assertThat(Instant.parse(firstAlarm.get("as_of").asText()))
          .isBefore(Instant.parse(events.at("/0/end").asText()).minusSeconds(60));

      await().atMost(PATIENCE).until(() -> serve.alerts("bncs", "sensor").size() == 1);
      await()
          .atMost(PATIENCE)
          .until(
              () ->
                  serve.alerts("bncs", "structural").stream()
                      .allMatch(alert -> alert.get("state").asText().equals("closed")));
      List<String> paths =
          List.of("events", event, event + "/readings", event + "/spectra", "alerts", "buildings");
      List<JsonNode> before = paths.stream().map(serve.api::get).toList();
      serve.stop();
      serve.start();
      awaitTheSecondEnding(serve);

      assertThat(paths.stream().map(serve.api::get).toList()).isEqualTo(before);
      assertThat(serve.log()).doesNotContain("ERROR", "Exception");
    }
  }

  /**
   * Offsets are medians over clock seconds, so the instant of the replay moves a figure by 0.1 %.
   */
  private static void assertSameAsAssess(JsonNode served, Path building) {
    JsonNode assessed =
        Run.of("assess", "--building", building, building.resolveSibling("record.csv"), "--json")
            .json();
    for (String key : List.of("verdict", "sensor_faults", "not_monitored")) {
      assertThat(served.get(key)).as(key).isEqualTo(assessed.get(key));
    }
    for (String key :
        List.of(
            "value",
            "peak_displacement_m",
            "peak_displacement_uncertainty_m",
            "peak_ratio",
            "worst_storey_ratio")) {
      assertThat(served.findValues(key))
          .as(key)
          .isNotEmpty()
          .zipSatisfy(
              assessed.findValues(key),
              (one, other) ->
                  assertThat(one.asDouble()).isCloseTo(other.asDouble(), withinPercentage(0.3)));
    }
    assertThat(served.get("checks").findValues("level"))
        .isEqualTo(assessed.get("checks").findValues("level"));
  }

  /** The monitor reads the interrupted event again, and ends it again; then all of that is read. */
  private static void awaitTheSecondEnding(ServeProcess serve) {
    Cluster cluster = new Cluster(serve.kafka);
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofSeconds(1))
        .until(
            () -> {
              List<ReportedEvent> reported = new ArrayList<>();
              EventMessages.readSince(cluster, Instant.EPOCH, reported::add);
              return reported.stream().filter(each -> each.event().end() != null).count() > 1;
            });
    await()
        .atMost(PATIENCE)
        .during(Duration.ofMillis(1500))
        .until(
            () ->
                serve
                    .api
                    .text("/metrics")
                    .lines()
                    .filter(line -> line.matches("isowatch_(lag_records|assessments_waiting).*"))
                    .allMatch(line -> line.endsWith(" 0.0")));
  }

  @Test
  void backlogThatHoldsThePeakRevisesTheVerdictAfterARestart() throws Exception {
    Path building = Files.writeString(folder.resolve("clinic.yaml"), Clinic.YAML);
    Recording whole = Clinic.sway(0.33);
    Path backlog = folder.resolve("backlog.csv");
    try (Writer out = Files.newBufferedWriter(backlog)) {
      CsvRecord.write(Clinic.edit(whole, ".*", trace -> Clinic.without(trace, 0, 23)), out);
    }
    try (InProcessService serve = new InProcessService(folder, building)) {
      serve.start();
      serve.send("clinic", whole.frames(Frame.LENGTH).limit(230).toList());
      String id = serve.assessedEvents("clinic").at("/0/id").asText();
      serve.stop();
      serve.start();
      assertThat(
              Run.of("replay", "--building", building, backlog, "--kafka", serve.kafka, "--backlog")
                  .exitCode())
          .isZero();

      JsonNode updates =
          await()
              .atMost(PATIENCE)
              .until(
                  () -> serve.api.get("alerts/" + id + "-verdict").path("updates"),
                  found -> found.size() > 1);
      assertThat(updates.at("/0/message").asText()).contains("verdict is unknown");
      assertThat(updates.at("/1/message").asText()).contains("from unknown to urgent");
      assertThat(serve.assessedEvents("clinic")).hasSize(1);
      assertThat(serve.api.get("events/" + id + "?revision=1").get("verdict").asText())
          .isEqualTo("unknown");
      assertThat(serve.api.get("events/" + id).at("/isolation/0/peak_displacement_m").asDouble())
          .isCloseTo(0.33, withinPercentage(1));
      assertThat(serve.api.get("buildings/clinic").get("status").asText()).isEqualTo("urgent");

      String files = "/api/v1/events/" + id;
      assertThat(serve.api.text(files + "/report.html?revision=1")).contains("SUPERSEDED");
      assertThat(serve.api.text(files + "/report.pdf?lang=ru")).startsWith("%PDF");
      assertThat(
              Run.of("export", id, "--data", folder.resolve("data"), "-o", folder.resolve("out"))
                  .exitCode())
          .isZero();
      assertThat(folder.resolve("out/" + id + ".mseed"))
          .hasBinaryContent(serve.api.fetch(files + "/waveforms.mseed").body());
      assertThat(
              Run.of(
                      "assess",
                      "--building",
                      building,
                      folder.resolve("out/" + id + ".csv"),
                      "--json")
                  .json()
                  .get("verdict")
                  .asText())
          .isEqualTo("urgent");
    }
  }

  @Test
  void eventLeftOpenIsStillAssessedWhenAChangedBuildingFileHidesIt() throws Exception {
    Path building = Files.writeString(folder.resolve("clinic.yaml"), Clinic.YAML);
    List<Frame> frames = Clinic.sway(0.33).frames(Frame.LENGTH).toList();
    try (InProcessService serve = new InProcessService(folder, building)) {
      serve.start();
      serve.send("clinic", frames.subList(0, 330));
      await().atMost(PATIENCE).until(() -> !serve.alerts("clinic", "structural").isEmpty());
      serve.stop();
      Files.writeString(building, Clinic.YAML.replace("unit: m/s2", "unit: mm/s2"));
      serve.start();
      serve.send("clinic", frames.subList(330, 600));
      assertThat(serve.assessedEvents("clinic")).hasSize(1);
    }
  }
}
