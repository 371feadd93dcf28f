package org.isowatch.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.awaitility.core.ConditionFactory;
import org.isowatch.core.testing.ApiClient;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From frames to a webhook, through a real process that is killed on the way. */
class DeliveryIT {
  private static final ConditionFactory PATIENTLY = await().atMost(Duration.ofMinutes(1));

  private final List<JsonNode> taken = new CopyOnWriteArrayList<>();
  @TempDir Path folder;

  @Test
  void killResendsNothingDeliveredAndLosesNothingOwed() throws Exception {
    Path building = Files.writeString(folder.resolve("clinic.yaml"), Clinic.YAML);
    try (WebhookServer webhook = new WebhookServer(taken::add);
        ServeProcess serve =
            new ServeProcess(
                folder,
                building,
                "--config",
                webhook.config(
                    folder,
                    "name: duty",
                    "name: away",
                    "name: chief, escalate_after: 1 s, level: alarm"))) {
      webhook.takes = body -> body.get("recipient").asText().equals("duty");
      serve.start();
      serve.send("clinic", Clinic.sway(0.33).frames(Frame.LENGTH).toList());
      String event = serve.assessedEvents("clinic").at("/0/id").asText();
      String alert = "alerts/" + event + "-isolator-displacement";
      PATIENTLY.until(() -> statesOf(serve, alert, "chief").contains("pending"));
      assertThat(to("duty"))
          .anyMatch(
              body ->
                  body.get("headline")
                      .asText()
                      .startsWith("EXERCISE: simulated data. ALARM. Поликлиника: "));
      assertThat(to("duty").get(0).get("link").asText())
          .isEqualTo(serve.address + "#/event/" + event);

      PATIENTLY.until(
          () ->
              serve.alerts("clinic", "structural").stream()
                  .allMatch(one -> one.get("state").asText().equals("closed")));
      for (JsonNode one : serve.alerts("clinic", "structural")) {
        post(
            serve,
            "alerts/" + one.get("id").asText() + "/acknowledgement",
            "{\"name\":\"duty-engineer\"}");
      }
      for (JsonNode one : serve.alerts("clinic", "structural")) {
        String path = "alerts/" + one.get("id").asText();
        PATIENTLY.until(() -> !statesOf(serve, path, "chief").contains("pending"));
        PATIENTLY.until(
            () ->
                isSent(
                    serve.api.get(path + "/deliveries").get("deliveries"),
                    one.get("update").asInt()));
      }
      PATIENTLY.until(
          () -> isSent(serve.api.get(alert + "/deliveries").get("assessment_deliveries"), 1));
      PATIENTLY.until(
          () -> serve.api.get("channels").at("/channels/0/error").asText().contains("HTTP 503"));
      List<JsonNode> before = to("duty");

      serve.kill();
      webhook.takes = body -> true;
      serve.start();
      PATIENTLY.until(
          () ->
              to("away").stream().anyMatch(body -> body.get("type").asText().equals("assessment")));
      PATIENTLY.until(() -> serve.api.get("channels").at("/channels/0/working").asBoolean());
      String test = post(serve, "test-message", "{\"recipient\":\"duty\"}").get("id").asText();
      PATIENTLY.until(() -> statesOf(serve, "alerts/" + test, "duty").contains("sent"));
      assertThat(to("duty")).startsWith(before.toArray(JsonNode[]::new)).hasSize(before.size() + 1);
      assertThat(to("away")).anyMatch(body -> body.get("level").asText().equals("alarm"));
      assertThat(to("chief")).isEmpty();
      assertThat(serve.alerts("clinic", "structural"))
          .allMatch(one -> one.at("/acknowledgement/name").asText().equals("duty-engineer"));
      assertThat(serve.log()).doesNotContain("ERROR", "a secret of some length");
    }
  }

  private List<JsonNode> to(String recipient) {
    return taken.stream().filter(body -> body.get("recipient").asText().equals(recipient)).toList();
  }

  private static boolean isSent(JsonNode deliveries, int update) {
    return deliveries
        .valueStream()
        .anyMatch(
            one -> one.get("update").asInt() == update && one.get("state").asText().equals("sent"));
  }

  private static List<String> statesOf(ServeProcess serve, String alert, String recipient) {
    return serve
        .api
        .get(alert + "/deliveries")
        .path("deliveries")
        .valueStream()
        .filter(one -> one.get("recipient").asText().equals(recipient))
        .map(one -> one.get("state").asText())
        .toList();
  }

  private static JsonNode post(ServeProcess serve, String path, String body) {
    HttpResponse<String> response = serve.api.post(path, body);
    assertThat(response.statusCode()).as(response.body()).isBetween(200, 202);
    return ApiClient.parse(response.body());
  }
}
