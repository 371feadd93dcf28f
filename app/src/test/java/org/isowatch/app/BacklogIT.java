package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.FrameTopic;
import org.isowatch.core.waveform.Nanos;
import org.isowatch.ingest.agent.FramePublisher;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Data that reaches the service long after it was recorded, and agents' reports on themselves. */
@Order(3)
class BacklogIT {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  @TempDir static Path folder;
  private static InProcessService serve;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    Path buildings = Files.createDirectory(folder.resolve("buildings"));
    for (String id : List.of("unseen", "joined", "troubled", "chosen")) {
      Files.writeString(
          buildings.resolve(id + ".yaml"), Clinic.YAML.replace("id: clinic", "id: " + id));
    }
    serve = new InProcessService(folder, buildings);
    serve.start();
  }

  @AfterAll
  static void stop() {
    serve.close();
  }

  @Test
  void earthquakeWhollyInBacklogIsAssessedAndItsAlertsAreMarkedLate() throws Exception {
    List<Frame> frames = record(time -> 0.33 * Clinic.shape(time - 50, 12));
    serve.send("unseen", frames.subList(110, 130));
    sendBacklog("unseen", frames.subList(0, 110));
    sendBacklog("unseen", frames.subList(40, 70));

    JsonNode events = serve.assessedEvents("unseen");

    assertThat(events).hasSize(1);
    assertThat(events.at("/0/late").asBoolean()).isTrue();
    assertThat(events.at("/0/verdict").asText()).isEqualTo("urgent");
    assertThat(peakOf(events.get(0))).isCloseTo(0.33, withinPercentage(1));
    await().atMost(PATIENCE).until(() -> serve.alerts("unseen", "structural").size() == 4);
    assertThat(serve.alerts("unseen", "structural"))
        .allMatch(alert -> alert.get("late").asBoolean())
        .anyMatch(
            alert ->
                alert.get("check").asText().equals("bearing-capacity")
                    && alert.get("level").asText().equals("alarm"));
    assertThat(serve.api.get("buildings/unseen").get("status").asText()).isEqualTo("urgent");
  }

  @Test
  void eventThatTheLivePathJoinedHalfWayIsAssessedFromItsTrueStart() throws Exception {
    List<Frame> frames =
        record(time -> 0.33 * Clinic.shape(time - 30, 12) + 0.1 * Clinic.shape(time - 25, 80));
    serve.send("joined", frames.subList(65, 130));
    assertThat(serve.assessedEvents("joined").at("/0/verdict").asText()).isEqualTo("unknown");

    sendBacklog("joined", frames.subList(0, 65));

    await()
        .atMost(PATIENCE)
        .until(() -> serve.assessedEvents("joined").at("/0/verdict").asText().equals("urgent"));
    assertThat(serve.assessedEvents("joined")).hasSize(1);
    assertThat(peakOf(serve.assessedEvents("joined").get(0))).isCloseTo(0.33, withinPercentage(2));
  }

  @Test
  void stretchThatTriggeredNothingBecomesAnEventOnRequest() throws Exception {
    // A sway of 1 mm shakes no level by 1 mg. The simulated sensors' noise is worth up to 0.2 mm.
    serve.send("chosen", record(time -> 1e-3 * Clinic.shape(time - 50, 12)));
    HttpRequest request =
        HttpRequest.newBuilder(serve.address.resolve("/api/v1/buildings/chosen/events"))
            .header("X-Requested-With", "isowatch")
            .POST(
                HttpRequest.BodyPublishers.ofString(
                    Json.write(Map.of("from", Messages.at(40), "until", Messages.at(80)))))
            .build();
    assertThat(
            HttpClient.newHttpClient()
                .send(request, HttpResponse.BodyHandlers.ofString())
                .statusCode())
        .isEqualTo(202);

    JsonNode events = serve.assessedEvents("chosen");
    assertThat(events).hasSize(1);
    assertThat(events.at("/0/id").asText()).isEqualTo("chosen-20260301T090040Z");
    assertThat(events.at("/0/verdict").asText()).isEqualTo("ok");
    assertThat(peakOf(events.get(0))).isCloseTo(1e-3, withinPercentage(20));
  }

  @Test
  void agentsTroubleIsAnAlertAndABadReportStopsNothing() throws Exception {
    AgentHealth health =
        new AgentHealth(
            "unseen",
            "подвал",
            Instant.EPOCH,
            9,
            10,
            9,
            List.of(new AgentHealth.Source("recorder", true, 7.5, 1, 0)),
            List.of(new AgentHealth.Trouble(AgentHealth.Kind.SPOOL_FULL, "An hour was given up.")));
    Map<String, Object> settings = Map.of(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, serve.kafka);
    try (KafkaProducer<byte[], byte[]> producer =
        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
      for (String report : List.of("null", "{}", "{\"agent\":", Json.write(health))) {
        ProducerRecord<byte[], byte[]> record =
            new ProducerRecord<>(FrameTopic.of("troubled"), report.getBytes(UTF_8));
        record.headers().add(FrameTopic.HEALTH_HEADER, new byte[0]);
        producer.send(record).get();
      }
    }

    await()
        .atMost(PATIENCE)
        .until(
            () ->
                serve.alerts("troubled", "sensor").stream()
                    .anyMatch(
                        alert ->
                            alert.get("agent").asText().equals("подвал")
                                && alert.get("check").asText().equals("spool-full")));

    assertThat(serve.api.get("buildings/troubled").at("/agents/0/sources/0/delay_s").asDouble())
        .isEqualTo(7.5);
    assertThat(serve.api.get("buildings/unseen").get("agents")).isEmpty();
    assertThat(serve.api.text("/metrics"))
        .contains("isowatch_records_set_aside_total{role=\"monitor\"} 3.0");
  }

  private static double peakOf(JsonNode event) {
    return serve
        .api
        .get("events/" + event.get("id").asText())
        .at("/isolation/0/peak_displacement_m")
        .asDouble();
  }

  private static List<Frame> record(DoubleUnaryOperator displacement) {
    return Clinic.record(Clinic.BUILDING, displacement, 130, Clinic.RATE)
        .frames(Nanos.PER_SECOND)
        .toList();
  }

  private static void sendBacklog(String building, List<Frame> frames) throws InterruptedException {
    try (FramePublisher publisher = FramePublisher.to(serve.kafka, building, note -> {})) {
      frames.forEach(publisher::sendBacklog);
      publisher.flush();
    }
  }
}
