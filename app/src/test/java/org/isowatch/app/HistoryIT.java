package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isowatch.app.cli.Run;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.InfluxServer;
import org.isowatch.core.waveform.CsvRecord;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.core.waveform.Trace;
import org.isowatch.storage.files.SdsArchive;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A building's long-term record in a real service, whose InfluxDB comes up late. */
class HistoryIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);
  private static final String YAML =
      Clinic.YAML + "  - {channel: T, level: base, kind: temperature, unit: degC}\n";

  @TempDir static Path folder;
  private static Instant now;
  private static Path buildings;
  private static InfluxServer influx;
  private static ServeProcess serve;

  @BeforeAll
  static void start() throws Exception {
    now = Instant.now().truncatedTo(ChronoUnit.HOURS);
    buildings = Files.createDirectory(folder.resolve("buildings"));
    for (String id : List.of("ambient", "aged", "shaken")) {
      Files.writeString(buildings.resolve(id + ".yaml"), YAML.replace("id: clinic", "id: " + id));
    }
    archiveThreeHours();
    influx = new InfluxServer(Files.createDirectory(folder.resolve("influx")));
    serve = new ServeProcess(folder, buildings, "--influx", influx.url);
    serve.start();
    importInto("aged", "--table", tableWithAStep());
    await()
        .atMost(PATIENCE)
        .until(
            () ->
                !serve.alerts("aged", "sensor").isEmpty()
                    && serve.log().contains("will be written later"));
    assertThat(serve.api.status("/health")).isEqualTo(200);
    assertThat(serve.api.status("/api/v1/buildings/aged/history")).isEqualTo(503);
    influx.start();
  }

  @AfterAll
  static void stop() {
    Stream.of(serve, influx)
        .filter(Objects::nonNull)
        .forEach(part -> assertThatCode(part::close).doesNotThrowAnyException());
  }

  /** The roof is an oscillator of 1.25 Hz and 2 % damping, stirred at random. */
  private static void archiveThreeHours() throws IOException {
    Random random = new Random(1);
    double[] roof = new double[3 * 3600 * 20];
    double decay = Math.exp(-0.02 * 2 * Math.PI * 1.25 / 20);
    for (int index = 2; index < roof.length; index++) {
      roof[index] =
          2 * decay * Math.cos(2 * Math.PI * 1.25 / 20) * roof[index - 1]
              - decay * decay * roof[index - 2]
              + 1e-5 * random.nextGaussian();
    }
    SdsArchive archive = new SdsArchive(folder.resolve("data/archive/ambient"));
    long start = Nanos.of(now.minus(Duration.ofHours(4)));
    archive.append(new Trace("RX", start, 20, roof, null));
    archive.append(
        new Trace("T", start, 0.1, DoubleStream.generate(() -> 7).limit(1080).toArray(), null));
    archive.flush();
  }

  /** Stiffness drops by a tenth five days ago, so frequency by 5.1 %. */
  private static Path tableWithAStep() throws IOException {
    Random random = new Random(2);
    StringBuilder table = new StringBuilder("Время;Температура, °C;f1_hz\n");
    for (int hour = 24 * 400; hour > 0; hour -= 3) {
      double temperature = 15 + 10 * Math.sin(hour / 1395.0);
      table.append(
          now.minus(Duration.ofHours(hour))
              + ";"
              + temperature
              + ";"
              + (1 - 0.003 * (temperature - 15) + 0.003 * random.nextGaussian())
                  * Math.sqrt(hour <= 120 ? 0.9 : 1)
              + "\n");
    }
    return Files.writeString(folder.resolve("table.csv"), table);
  }

  @Test
  void archivedHoursBecomeAFollowedMode() {
    JsonNode history =
        await()
            .atMost(PATIENCE)
            .until(
                () -> serve.api.get("buildings/ambient/history"),
                found -> !found.path("frequency").isEmpty());

    assertThat(history.get("frequency")).hasSize(1);
    assertThat(history.at("/frequency/0/mean/0").asDouble()).isCloseTo(1.25, withinPercentage(0.5));
    assertThat(history.at("/temperature/0/mean/0").asDouble()).isEqualTo(7);
    assertThat(history.at("/acceleration/0/name").asText()).isEqualTo("roof");
  }

  @Test
  void stepRaisesAnAgeingAlertThatAResetOfTheBaselineCloses() throws Exception {
    JsonNode alert =
        await()
            .atMost(PATIENCE)
            .until(() -> serve.alerts("aged", "ageing"), alerts -> !alerts.isEmpty())
            .get(0);
    String event =
        importInto("aged", record(0.06, now.minus(Duration.ofHours(121))))
            .replaceAll("(?s)Imported (\\S+):.*", "$1");

    assertThat(alert.get("check").asText()).isEqualTo("frequency-step");
    assertThat(alert.get("message").asText())
        .matches(".*f1 has stepped down by [45].* % \\(± .*(9|10)[.\\d]* % less stiffness.");
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(serve.api.get("events/" + event).at("/frequencies/0/shift").asDouble())
                    .isCloseTo(-0.051, within(0.006)));
    assertThat(
            serve.api.text(
                "/api/v1/buildings/aged/report.html?year="
                    + now.atZone(ZoneOffset.UTC).minusDays(2).getYear()))
        .contains("Yearly monitoring report", "Life of layer");
    assertThat(post("aged/baseline", "{\"name\":\"engineer\"}")).isEqualTo(400);
    assertThat(post("aged/baseline", "{\"name\":\"engineer\",\"reason\":\"Bearings replaced\"}"))
        .isEqualTo(201);
    await()
        .atMost(PATIENCE)
        .until(() -> serve.alerts("aged", "ageing").get(0).get("state").asText().equals("closed"));
  }

  @Test
  void importedEarthquakeCountsOnceAndHoldsItsStatusUntilAnInspection() throws Exception {
    Path record = record(0.33, Clinic.START);
    importInto("shaken", record);
    importInto("shaken", record);

    await().atMost(PATIENCE).until(() -> statusOfShaken().equals("urgent"));
    JsonNode life =
        await()
            .atMost(PATIENCE)
            .until(
                () -> serve.api.get("buildings/shaken/history").at("/life/0"), JsonNode::isObject);
    assertThat(life.get("events")).hasSize(1);
    assertThat(life.at("/events/0/stiffness_ratio").asDouble()).isCloseTo(1, within(0.03));
    assertThat(serve.alerts("shaken", "structural")).isEmpty();

    String visit =
        "{\"name\":\"engineer\",\"checklist\":{\"bearings\":\"sound\"},\"measurements\":[{\"kind\":\"offset\",\"where\":\"A1\",\"value_m\":0.004}],";
    assertThat(
            post(
                "shaken/inspections",
                visit + "\"outcome\":\"fit\",\"time\":\"2026-02-01T00:00:00Z\"}"))
        .isEqualTo(201);
    assertThat(post("shaken/inspections", visit + "\"outcome\":\"unfinished\"}")).isEqualTo(201);
    assertThat(
            post("shaken/inspections", visit.replace("sound", "defect") + "\"outcome\":\"fit\"}"))
        .isEqualTo(400);
    assertThat(statusOfShaken()).isEqualTo("urgent");
    assertThat(post("shaken/inspections", visit + "\"outcome\":\"fit\"}")).isEqualTo(201);
    assertThat(statusOfShaken()).isEqualTo("no-data");
    assertThat(post("shaken/inspections", visit + "\"outcome\":\"defects\"}")).isEqualTo(201);
    assertThat(statusOfShaken()).isEqualTo("inspect");
  }

  private static String statusOfShaken() {
    return serve.api.get("buildings/shaken").get("status").asText();
  }

  private static Path record(double peak, Instant start) throws IOException {
    Path file = folder.resolve(peak + ".csv");
    try (Writer out = Files.newBufferedWriter(file)) {
      CsvRecord.write(Clinic.sway(peak).startingAt(start), out);
    }
    return file;
  }

  private static String importInto(String building, Object... what) {
    Run run =
        Run.of(
            Stream.concat(
                    Stream.of(
                        "import",
                        "--building",
                        buildings.resolve(building + ".yaml"),
                        "--kafka",
                        serve.kafka),
                    Stream.of(what))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out();
  }

  private static int post(String path, String json) {
    return serve.api.post("buildings/" + path, json).statusCode();
  }
}
