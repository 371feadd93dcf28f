package org.isowatch.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.isowatch.app.cli.Run;
import org.isowatch.core.waveform.FrameTopic;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One real process, killed or backed up in strong shaking. */
@Order(8)
class CrashIT {
  private final List<JsonNode> taken = new CopyOnWriteArrayList<>();

  @TempDir Path folder;

  @Test
  void killInStrongShakingAndABadFrameChangeNoNumberAndNoAlert() throws Exception {
    try (WebhookServer webhook = new WebhookServer(taken::add);
        ServeProcess serve =
            new ServeProcess(
                folder,
                IdenticalBuildings.write(folder, "clinic"),
                "--config",
                webhook.config(folder, "name: duty"))) {
      serve.start();
      serve.send(IdenticalBuildings.CONTROL, IdenticalBuildings.FRAMES);
      serve.assessedEvents(IdenticalBuildings.CONTROL);
      serve.send("clinic", IdenticalBuildings.FRAMES.subList(0, IdenticalBuildings.MID_SHAKING));
      IdenticalBuildings.awaitDeliveries(serve, "clinic");
      serve.kill();

      CompletableFuture<Void> agent =
          CompletableFuture.runAsync(
              () ->
                  assertThatCode(
                          () -> serve.send("clinic", IdenticalBuildings.FRAMES.subList(230, 600)))
                      .doesNotThrowAnyException());
      serve.start();
      sendRubbish(serve.kafka);
      agent.get(1, TimeUnit.MINUTES);

      String id = IdenticalBuildings.assertSameAsControl(serve, "clinic");
      IdenticalBuildings.assertDeliveredOnce(serve, "clinic", taken);
      JsonNode assessment = serve.api.get("events/" + id);
      assertThat(assessment.at("/isolation/0/peak_displacement_m").asDouble())
          .isCloseTo(0.33, withinPercentage(1));
      assertThat(assessment.get("simulated").asBoolean()).isTrue();
      assertThat(serve.alerts("clinic", "structural"))
          .extracting(alert -> alert.get("check").asText())
          .containsExactlyInAnyOrder(
              "isolator-displacement",
              "bearing-displacement",
              "bearing-capacity",
              "moat-clearance");
      assertThat(serve.api.text("/metrics"))
          .contains("isowatch_records_set_aside_total{role=\"monitor\"} 1.0");
      assertRulesNameOnlyRealMetrics(serve.api.text("/metrics"));

      serve.stop();
      Path kept = folder.resolve("data/events/clinic").resolve(id);
      assertThat(
              Run.of(
                      "assess",
                      "--building",
                      kept.resolve("building.yaml"),
                      kept.resolve("waveforms.mseed"),
                      "--json")
                  .json())
          .isEqualTo(assessment);
      String checksum =
          HexFormat.of()
              .formatHex(
                  MessageDigest.getInstance("SHA-256")
                      .digest(Files.readAllBytes(kept.resolve("waveforms.mseed"))));
      assertThat(kept.resolve("SHA256SUMS")).content().contains(checksum + "  waveforms.mseed");
      IdenticalBuildings.assertArchivedWhole(folder.resolve("data"), "clinic");
    }
  }

  @Test
  void backupMadeInStrongShakingRestoresToAServiceThatGoesOn() throws Exception {
    Path buildings = IdenticalBuildings.write(folder, "clinic");
    Path backup = folder.resolve("backup");
    Path elsewhere = folder.resolve("elsewhere");
    try (WebhookServer webhook = new WebhookServer(taken::add);
        ServeProcess serve =
            new ServeProcess(folder, buildings, "--config", webhook.config(folder, "name: duty"));
        ServeProcess restored =
            new ServeProcess(elsewhere, buildings, "--config", folder.resolve("service.yaml"))) {
      serve.start();
      serve.send(IdenticalBuildings.CONTROL, IdenticalBuildings.FRAMES);
      String earlier =
          "events/" + serve.assessedEvents(IdenticalBuildings.CONTROL).at("/0/id").asText();
      serve.send("clinic", IdenticalBuildings.FRAMES.subList(0, IdenticalBuildings.MID_SHAKING));
      IdenticalBuildings.awaitDeliveries(serve, "clinic");
      List<String> paths = List.of(earlier, earlier + "/readings", "events?building=control");
      List<JsonNode> before = paths.stream().map(serve.api::get).toList();
      byte[] waveforms = serve.api.fetch("/api/v1/" + earlier + "/waveforms.mseed").body();

      Run made = Run.of("backup", "--data", folder.resolve("data"), backup);
      assertThat(made.exitCode()).as(made.err()).isZero();
      assertThat(serve.api.status("/health")).isEqualTo(200);
      serve.kill();
      Run back = Run.of("restore", backup, "--data", elsewhere.resolve("data"));
      assertThat(back.exitCode()).as(back.err()).isZero();
      restored.start();
      restored.send(
          "clinic", IdenticalBuildings.FRAMES.subList(IdenticalBuildings.MID_SHAKING, 600));

      IdenticalBuildings.assertSameAsControl(restored, "clinic");
      IdenticalBuildings.assertDeliveredOnce(restored, "clinic", taken);
      assertThat(paths.stream().map(restored.api::get).toList()).isEqualTo(before);
      assertThat(restored.api.fetch("/api/v1/" + earlier + "/waveforms.mseed").body())
          .isEqualTo(waveforms);
      restored.stop();
      assertThat(restored.log()).doesNotContain("ERROR");
      IdenticalBuildings.assertArchivedWhole(elsewhere.resolve("data"), "clinic");
      IdenticalBuildings.assertArchivedWhole(elsewhere.resolve("data"), IdenticalBuildings.CONTROL);
    }
  }

  private static void assertRulesNameOnlyRealMetrics(String metrics) throws IOException {
    String rules =
        Files.readString(
            Path.of(System.getProperty("isowatch.root"), "deploy/prometheus/rules.yaml"));
    assertThat(Pattern.compile("isowatch_\\w+").matcher(rules).results().map(name -> name.group()))
        .hasSizeGreaterThan(10)
        .allSatisfy(name -> assertThat(metrics).containsPattern("\n" + name + "[ {]"));
  }

  private static void sendRubbish(String kafka) throws InterruptedException, ExecutionException {
    Map<String, Object> settings = Map.of(ProducerConfig.BOOTSTRAP_SERVERS_CONFIG, kafka);
    try (KafkaProducer<byte[], byte[]> producer =
        new KafkaProducer<>(settings, new ByteArraySerializer(), new ByteArraySerializer())) {
      producer
          .send(new ProducerRecord<>(FrameTopic.of("clinic"), "not a frame".getBytes(UTF_8)))
          .get();
    }
  }
}
