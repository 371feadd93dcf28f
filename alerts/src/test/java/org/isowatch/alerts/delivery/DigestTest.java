package org.isowatch.alerts.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isowatch.alerts.rules.AlertBuilder;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.Test;

class DigestTest extends DeliveryTestBase {
  private static final StubHttpServer.Reply SENT =
      new StubHttpServer.Reply(200, "{\"ok\":true,\"result\":{\"message_id\":77}}", null);

  private String telegram() {
    server.answer(SENT);
    return "channels: [{name: bot, kind: telegram, api: '%s', token_env: TOKEN}]\nrecipients: [{name: city, channel: bot, to: 5, digest: true}]"
        .formatted(server.url());
  }

  private void startFleet(String yaml, Alert... backlog) {
    Courier.Surroundings surroundings =
        new Courier.Surroundings(
            URI.create("https://isowatch.example.org/"),
            id ->
                Optional.of(
                    Clinic.changed(
                        "id: clinic\nname: Поликлиника", "id: %s\nname: %<s".formatted(id))),
            () -> true,
            () -> now);
    courier = Courier.open(settings(yaml), outbox(), surroundings);
    courier.catchUp(List.of(), List.of(backlog));
  }

  private Alert shaken(String building, int update, double ratio) {
    Alert alert =
        AlertBuilder.structural(
                building, Event.idOf(building, Clinic.START), Messages.displacement(ratio))
            .build(now, now);
    return with(alert, "update", update);
  }

  /** Also takes at once the turn that the sender's thread would come round to. */
  private void after(int seconds) throws InterruptedException {
    advanceClock(Duration.ofSeconds(seconds));
    courier.digests.senders.get(0).run();
  }

  private List<String> methods() {
    return server.requests.stream().map(request -> request.path().replaceFirst(".*/", "")).toList();
  }

  private String lastText() {
    return server.requests.get(server.requests.size() - 1).json().get("text").asText();
  }

  @Test
  void oneTelegramMessageIsEditedAcrossARestartAndAnAlarmGoesAtOnce() throws Exception {
    startFleet(telegram(), shaken("school", 1, 0.85));
    after(0);
    courier.accept(shaken("clinic", 1, 0.9));
    courier.accept(with(fault("mute-no-data", 1), "building", "mute"));
    server.awaitAccepted(2);
    awaitAllSent();
    after(9);
    assertThat(methods()).containsExactly("sendMessage", "sendMessage");
    after(1);
    assertThat(server.requests.get(2).json().get("message_id").asInt()).isEqualTo(77);
    assertThat(lastText())
        .containsSubsequence(
            "Buildings: 3",
            "mute: NO DATA",
            "clinic: WARNING, 90 %",
            "school: WARNING, 85 %",
            "#/earthquake/clinic-");

    courier.accept(shaken("school", 2, 1.2));
    assertThat(server.awaitAccepted(4).get("text").asText()).startsWith("ALARM");
    awaitAllSent();
    courier.close();
    startFleet(telegram());
    assess(Verdict.INSPECT);
    after(60);
    after(600);
    assertThat(methods())
        .containsExactly(
            "sendMessage", "sendMessage", "editMessageText", "sendMessage", "editMessageText");
    assertThat(lastText()).containsSubsequence("school: ALARM, 120 %", "mute", "verdict: inspect");
  }

  @Test
  void firstWarningRingsAndADeletedMessageIsSentAnew() throws Exception {
    startFleet(telegram(), shaken("clinic", 1, 0.6));
    after(0);
    courier.accept(shaken("clinic", 2, 0.85));
    after(1);
    server.policy =
        body ->
            body.contains("message_id")
                ? new StubHttpServer.Reply(
                    400,
                    "{\"ok\":false,\"description\":\"Bad Request: message to edit not found\"}",
                    null)
                : SENT;
    courier.accept(shaken("clinic", 3, 0.9));
    after(10);
    assertThat(methods())
        .containsExactly("sendMessage", "sendMessage", "editMessageText", "sendMessage");
  }

  @Test
  void webhookIsUpdatedAtABoundedPaceWithOnlyItsOwnBuildings() throws Exception {
    startFleet(
        webhook("", "name: city, digest: true, buildings: [clinic, school]"),
        shaken("clinic", 1, 0.85),
        shaken("tower", 1, 0.9));
    after(0);
    for (int update = 1; update <= 12; update++) {
      courier.accept(shaken("school", update, 0.8 + 0.01 * update));
      after(10);
    }
    assertThat(server.accepted())
        .extracting(body -> body.get("type").asText() + body.get("update"))
        .containsExactly("digest1", "digest2");
    assertThat(server.accepted().get(1).findValuesAsText("building"))
        .containsExactly("school", "clinic");

    courier.leaveOutOfDigests(event -> true);
    after(120);
    assertThat(lastText()).contains("marked as no earthquake");
  }

  @Test
  void failingDigestIsReportedAndTriedAgain() throws Exception {
    server.answer(StubHttpServer.DOWN);
    startFleet(webhook("", "name: city, digest: true"), shaken("clinic", 1, 0.85));
    after(0);
    assertThat(courier.report("").channels())
        .anyMatch(state -> "city: HTTP 503".equals(state.error()));
    server.answer(StubHttpServer.OK);
    after(10);
    assertThat(server.accepted()).hasSize(1);
    assertThat(courier.report("").channels()).allMatch(state -> state.error() == null);
  }

  @Test
  void largeFleetFitsOneTelegramMessage() throws Exception {
    String yaml = telegram().replace("digest:", "language: ru, digest:");
    startFleet(
        yaml,
        IntStream.range(0, 40)
            .mapToObj(each -> shaken("b".repeat(50) + each, 1, 0.85))
            .toArray(Alert[]::new));
    after(0);
    assertThat(lastText()).hasSizeLessThan(4096).contains("Зданий: 40", "Ещё зданий: 25");
  }

  @Test
  void digestIsRefusedWhereItWouldHideAnEscalation() {
    assertThatThrownBy(
            () -> settings(webhook("", "name: chief, digest: true, escalate_after: 5 min")))
        .hasMessageContainingAll("service.yaml:3", "escalate_after");
  }
}
