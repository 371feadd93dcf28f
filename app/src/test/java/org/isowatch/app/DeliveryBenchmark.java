package org.isowatch.app;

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
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.isowatch.alerts.rules.AlertBuilder;
import org.isowatch.app.kafka.Cluster;
import org.isowatch.app.kafka.Publisher;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.json.Json;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Check;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;

/**
 * The time from sending an alarm to its topic until a webhook on loopback has it, in a real process
 * with the alerts and dashboard components: for single alarms, and for 200 buildings at once.
 */
public final class DeliveryBenchmark {
  private static final int BUILDINGS = 200;

  private final List<Double> millis = new CopyOnWriteArrayList<>();
  private int round;

  private DeliveryBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new DeliveryBenchmark().run(Files.createTempDirectory(Path.of("target"), "delivery"));
  }

  private void run(Path folder) throws IOException, InterruptedException {
    Path buildings = Files.createDirectory(folder.resolve("buildings"));
    for (int index = 0; index < BUILDINGS; index++) {
      Files.writeString(
          buildings.resolve(index + ".yaml"), Clinic.YAML.replace("id: clinic", "id: b" + index));
    }
    try (WebhookServer webhook = new WebhookServer(this::note);
        ServeProcess serve =
            new ServeProcess(
                folder,
                buildings,
                "--components",
                "alerts,dashboard",
                "--config",
                webhook.config(folder, "name: duty"))) {
      warmUp(webhook);
      serve.start();
      try (Publisher publisher = new Publisher(new Cluster(serve.kafka), Topic.ALERTS)) {
        // Lets the start, and the alerts of 200 silent stations, pass.
        Thread.sleep(20_000);
        for (int count : new int[] {1, 1, 1, 1, 1, BUILDINGS, BUILDINGS, BUILDINGS, BUILDINGS, 1}) {
          measure(publisher, count);
        }
      }
      serve.stop();
    }
  }

  private void note(JsonNode body) {
    millis.add(
        Duration.between(Instant.parse(body.at("/alert/updated_at").asText()), Instant.now())
                .toNanos()
            / 1e6);
  }

  private void measure(Publisher publisher, int count) throws InterruptedException {
    millis.clear();
    round++;
    for (int index = 0; index < count; index++) {
      String event = "b" + index + "-" + round;
      Alert alarm = alarmOf("b" + index, event);
      publisher.send(Topic.ALERTS.recordOf(alarm.building(), alarm));
    }
    await().atMost(Duration.ofMinutes(1)).until(() -> millis.size() == count);
    List<Double> sorted = millis.stream().sorted().toList();
    System.out.printf(
        Locale.ROOT,
        "%3d at once: first %.0f ms, median %.0f ms, last %.0f ms%n",
        count,
        sorted.get(0),
        sorted.get(count / 2),
        sorted.get(count - 1));
    Thread.sleep(2000);
  }

  private static Alert alarmOf(String building, String event) {
    Instant now = Instant.now();
    Check peak = Messages.displacement(1.1);
    return AlertBuilder.structural(building, event, peak).simulated(true).build(now, now);
  }

  /** Keeps this process's own first steps out of the figures. */
  private static void warmUp(WebhookServer webhook) throws IOException, InterruptedException {
    HttpClient client = HttpClient.newHttpClient();
    for (int index = 0; index < 2000; index++) {
      String body = Json.write(Map.of("alert", alarmOf("none", "none")));
      client.send(
          HttpRequest.newBuilder(webhook.address())
              .POST(HttpRequest.BodyPublishers.ofString(body))
              .build(),
          HttpResponse.BodyHandlers.discarding());
    }
  }
}
