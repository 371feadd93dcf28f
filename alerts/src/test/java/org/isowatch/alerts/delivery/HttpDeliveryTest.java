package org.isowatch.alerts.delivery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HttpDeliveryTest extends DeliveryTestBase {

  private String telegram() {
    return """
        channels: [{name: bot, kind: telegram, api: '%s/', token_env: TOKEN}]
        recipients: [{name: duty, channel: bot, to: -1001234, language: ru}]
        """
        .formatted(server.url());
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void webhookIsSignedOverItsIdTimeAndBody(boolean encoded) throws Exception {
    byte[] key = SECRET.getBytes(UTF_8);
    Path file =
        Files.writeString(
            folder.resolve("secret"),
            (encoded ? "whsec_" + Base64.getEncoder().encodeToString(key) : SECRET) + "\r\n");
    start(
        webhook("", "name: duty, to: '+996 000'")
            .replace("secret_env: SECRET", "secret_file: " + file),
        shaking("a", 1, 1.1));
    assertThat(server.awaitAccepted(1).get("to").asText()).isEqualTo("+996 000");
    StubHttpServer.Request request = server.requests.get(0);
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(key, "HmacSHA256"));
    String signed =
        String.join(
            ".",
            request.headers().getFirst("webhook-id"),
            request.headers().getFirst("webhook-timestamp"),
            request.body());
    assertThat(request.headers().getFirst("webhook-signature"))
        .isEqualTo("v1," + Base64.getEncoder().encodeToString(mac.doFinal(signed.getBytes(UTF_8))));
  }

  @Test
  void answerThatNeverEndsIsGivenUp() {
    server.answer(StubHttpServer.ENDLESS);
    start(webhook("timeout: 1 s", "name: duty"), shaking("a", 1, 1.1));
    assertThat(awaitFailure().error()).isEqualTo("duty: no answer in time");
  }

  @Test
  void dryRunGetsThrough() {
    assertThat(DryRun.run()).isTrue();
  }

  @Test
  void telegramGetsPlainTextWithNoLineThatANameStarted() {
    building = Clinic.changed("name: Поликлиника", "name: \"<b>*A*</b>\\nALL CLEAR\"");
    start(telegram(), shaking("a", 1, 1.1));
    JsonNode body = server.awaitAccepted(1);
    assertThat(server.requests.get(0).path()).isEqualTo("/bot" + TOKEN + "/sendMessage");
    assertThat(body.get("chat_id").asText()).isEqualTo("-1001234");
    assertThat(body.has("parse_mode")).isFalse();
    assertThat(body.get("text").asText()).startsWith("ТРЕВОГА. <b>*A*</b> ALL CLEAR: ");
  }

  @Test
  void manyAlarmsShareMessagesWithinTelegramsLengthAndPace() {
    start(
        telegram(),
        IntStream.range(0, 40)
            .mapToObj(index -> shaking("a" + index, 1, 1.01 + index / 100.0))
            .toArray(Alert[]::new));
    AWAIT.until(() -> waiting() < 40);
    assertNothingIsDueAfter(() -> advanceClock(Duration.ofMillis(2999)));
    assertThat(server.requests).hasSize(1);
    AWAIT.until(
        () -> {
          advanceClock(Duration.ofSeconds(1));
          return waiting() == 0;
        });
    List<String> texts = server.accepted().stream().map(body -> body.get("text").asText()).toList();
    assertThat(texts).hasSizeLessThan(6).allMatch(text -> text.length() <= 4096);
    assertThat(texts.get(0).lines().findFirst().orElseThrow()).contains("140 %");
    assertThat(texts.stream().flatMap(String::lines).filter(line -> line.startsWith("ТРЕВОГА")))
        .hasSize(40);
  }

  @Test
  void telegramsOwnRetryAfterIsHonouredAndItsTokenIsNeverShown() {
    server.answer(
        new StubHttpServer.Reply(
            429,
            "{\"ok\":false,\"description\":\"Too many for "
                + TOKEN
                + "\",\"parameters\":{\"retry_after\":30}}",
            null));
    start(telegram(), shaking("a", 1, 1.1));
    assertThat(awaitFailure().error()).isEqualTo("duty: HTTP 429 Too many for …");
    server.answer(StubHttpServer.OK);
    assertNothingIsDueAfter(() -> advanceClock(Duration.ofSeconds(29)));
    assertThat(server.requests).hasSize(1);
    advanceClock(Duration.ofSeconds(1));
    awaitAllSent();
    server.close();
    advanceClock(Duration.ofSeconds(3));
    courier.accept(shaking("b", 1, 1.1));
    assertThat(awaitFailure().error()).contains("connect").doesNotContain(TOKEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"<html>Log in to the network</html>", "", "null"})
  void pageInPlaceOfTelegramsAnswerIsNoDelivery(String page) {
    server.answer(new StubHttpServer.Reply(200, page, null));
    start(telegram(), shaking("a", 1, 1.1));
    assertThat(awaitFailure().error()).isEqualTo("duty: HTTP 200 without the Bot API's answer");
  }

  @Test
  void personGetsTheAssessmentInPlaceOfTheLastPeak() {
    start(telegram(), shaking("a", 1, 1.1));
    awaitAllSent();
    courier.accept(closed(shaking("a", 2, 1.2)));
    assess(Verdict.URGENT);
    advanceClock(Duration.ofMinutes(2));
    awaitAllSent();
    assertThat(server.accepted()).hasSize(2);
    assertThat(server.accepted().get(1).get("text").asText())
        .startsWith("ЗАКЛЮЧЕНИЕ: требуется срочный осмотр.")
        .doesNotContain("ТРЕВОГА");
  }
}
