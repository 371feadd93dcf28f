package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.app.cli.Run;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Drills, edits of building files and uploads, against one running service. */
@Order(2)
class OperationsIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir static Path folder;
  private static Path buildings;
  private static Path strong;
  private static InProcessService serve;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    buildings = Files.createDirectory(folder.resolve("buildings"));
    for (String id : List.of("drilled", "edited", "removed", "faulty")) {
      write(id, Clinic.YAML);
    }
    strong = folder.resolve("strong.csv");
    try (Writer out = Files.newBufferedWriter(strong)) {
      CsvRecord.write(Clinic.sway(0.33), out);
    }
    serve = new InProcessService(folder, buildings);
    serve.start();
  }

  @AfterAll
  static void stop() {
    serve.close();
  }

  @Test
  void drillIsMarkedEverywhereAndStaysOutOfTheHistory() {
    replay("drilled", "--drill");

    JsonNode drill =
        await()
            .atMost(PATIENCE)
            .until(
                () -> serve.api.get("buildings/drilled").get("drill"),
                shown -> shown.path("status").asText().equals("urgent"));

    assertThat(serve.api.get("buildings/drilled").get("status").asText()).isEqualTo("no-data");
    assertThat(serve.api.get("events?building=drilled").get("events")).isEmpty();
    assertThat(serve.alerts("drilled", "structural")).isEmpty();
    assertThat(serve.api.get("events?building=drilled&drills=true").findValuesAsText("drill"))
        .containsExactly("true");
    assertThat(serve.api.get("alerts?building=drilled&drills=true").get("alerts"))
        .filteredOn(alert -> alert.get("kind").asText().equals("structural"))
        .isNotEmpty()
        .allMatch(alert -> alert.get("drill").asBoolean());
    assertThat(serve.api.text("/api/v1/events/" + drill.get("event").asText() + "/report.html"))
        .contains("DRILL");
    assertThat(folder.resolve("data/archive/drilled")).doesNotExist();
    assertThat(folder.resolve("data/events/drilled")).doesNotExist();
  }

  @Test
  void goodEditComesIntoForceAndABadOneIsReported() throws IOException {
    write(
        "edited",
        Clinic.YAML.replace("design_displacement: 200 mm", "design_displacement: 220 mm"));
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                serve
                        .api
                        .get("buildings/edited")
                        .at("/isolation/0/design_displacement_m")
                        .asDouble()
                    == 0.22);
    write("edited", Clinic.YAML.replace("design_displacement: 200 mm", "design_displacement: 20"));

    JsonNode notices =
        await()
            .atMost(PATIENCE)
            .until(() -> serve.api.get("notices").get("notices"), list -> !list.isEmpty());
    replay("edited");

    assertThat(notices.at("/0/building").asText()).isEqualTo("edited");
    assertThat(notices.at("/0/text").asText()).contains("edited.yaml:13", "needs a unit");
    serve.assessedEvents("edited");
    assertThat(serve.alerts("edited", "structural"))
        .allMatch(alert -> alert.get("replay").asBoolean())
        .anyMatch(
            alert ->
                alert.at("/peak/limit").asDouble() == 0.22
                    && alert.at("/translations/ru").asText().contains("220 мм"));
  }

  @Test
  void buildingsComeAndGoWithTheirFiles() throws IOException {
    write("added", Clinic.YAML);
    Files.delete(buildings.resolve("removed.yaml"));

    replay("added");

    assertThat(serve.assessedEvents("added").at("/0/verdict").asText()).isEqualTo("urgent");
    await().atMost(PATIENCE).until(() -> serve.api.status("/api/v1/buildings/removed") == 404);
    assertThat(serve.api.get("inspection-list").at("/buildings/0/status").asText())
        .isEqualTo("urgent");
  }

  @Test
  void reversedSensorStandsThroughARestartUntilAnOperatorClearsIt() throws InterruptedException {
    Recording sway =
        Clinic.record(
            Clinic.BUILDING, time -> 0.05 * Clinic.shape(time - 20, 12), 120, Clinic.RATE);
    List<Frame> frames =
        Clinic.edit(sway, "RX", trace -> Clinic.mapped(trace, (time, value) -> -value))
            .frames(Nanos.PER_SECOND)
            .toList();
    serve.send("faulty", frames.subList(0, 100));
    serve.assessedEvents("faulty");

    serve.stop();
    serve.start();
    serve.send("faulty", frames.subList(100, 110));
    assertThat(readingOfFaultyAfter(105).at("/sensor_faults/0/kind").asText())
        .isEqualTo("reversed");
    JsonNode alert = reversedAlert();
    assertThat(alert.get("state").asText()).isEqualTo("open");

    String clearance = "{\"name\": \"technician\", \"reason\": \"Turned round\"}";
    assertThat(
            serve
                .api
                .post("alerts/" + alert.get("id").asText() + "/clearance", clearance)
                .statusCode())
        .isEqualTo(202);
    await().atMost(PATIENCE).until(() -> reversedAlert().get("state").asText().equals("closed"));
    Iterator<Frame> rest = frames.subList(110, frames.size()).iterator();
    await()
        .atMost(PATIENCE)
        .pollInterval(Duration.ofMillis(500))
        .until(
            () -> {
              serve.send("faulty", rest.hasNext() ? List.of(rest.next()) : List.of());
              return serve.api.get("buildings/faulty").at("/reading/sensor_faults").isEmpty();
            });
  }

  private static JsonNode readingOfFaultyAfter(int second) {
    return await()
        .atMost(PATIENCE)
        .until(
            () -> serve.api.get("buildings/faulty").get("reading"),
            reading -> Instant.parse(reading.get("time").asText()).isAfter(Messages.at(second)));
  }

  private static JsonNode reversedAlert() {
    List<JsonNode> alerts =
        serve.alerts("faulty", "sensor").stream()
            .filter(alert -> alert.get("check").asText().equals("reversed"))
            .toList();
    assertThat(alerts).hasSize(1);
    return alerts.get(0);
  }

  @Test
  void uploadedRecordIsAssessedAsTheCommandWould() throws Exception {
    HttpResponse<String> answer = upload("name=strong.csv", Files.readAllBytes(strong));

    String id = ApiClient.parse(answer.body()).get("id").asText();
    assertThat(serve.api.get("uploads/" + id))
        .isEqualTo(
            Run.of("assess", "--building", buildings.resolve("drilled.yaml"), strong, "--json")
                .json());
    assertThat(serve.api.text("/api/v1/uploads/" + id + "/report.html")).contains("Поликлиника");
    assertThat(upload("name=a.csv", "time,GX\n0,1\n0.01,x\n0.02,1\n".getBytes(UTF_8)).body())
        .startsWith("{\"error\":\"a.csv:3:");
    assertThat(upload("name=a.csv", new byte[0]).statusCode()).isEqualTo(400);
    assertThat(upload("name=..%2Fa.csv", new byte[1]).statusCode()).isEqualTo(400);
  }

  private static HttpResponse<String> upload(String query, byte[] file)
      throws IOException, InterruptedException {
    return HttpClient.newHttpClient()
        .send(
            HttpRequest.newBuilder(
                    serve.address.resolve("/api/v1/buildings/drilled/uploads?" + query))
                .header("X-Requested-With", "isowatch")
                .POST(HttpRequest.BodyPublishers.ofByteArray(file))
                .build(),
            HttpResponse.BodyHandlers.ofString());
  }

  private static void replay(String building, String... options) {
    Stream<Object> command =
        Stream.of(
            "replay",
            "--building",
            folder.resolve(building + ".good"),
            strong,
            "--kafka",
            serve.kafka,
            "--speed",
            "max");
    assertThat(Run.of(Stream.concat(command, Stream.of(options)).toArray()).exitCode()).isZero();
  }

  private static void write(String id, String yaml) throws IOException {
    Files.writeString(folder.resolve(id + ".good"), Clinic.YAML.replace("id: clinic", "id: " + id));
    Files.writeString(buildings.resolve(id + ".yaml"), yaml.replace("id: clinic", "id: " + id));
  }
}
