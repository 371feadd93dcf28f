package org.isowatch.alerts.delivery;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.duty.ChannelReport;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.Test;

class OutboxTest extends DeliveryTestBase {

  @Test
  void failedMessageIsRetriedUnderOneIdAfterWaitsThatGrow() {
    server.answer(StubHttpServer.DOWN);
    start(webhook("", "name: duty"), shaking("a", 1, 1.1));
    awaitHistory(delivery -> delivery.attempts() == 1);
    assertThat(awaitFailure().error()).isEqualTo("duty: HTTP 503");
    advanceClock(Duration.ofMillis(250));
    awaitHistory(delivery -> delivery.attempts() == 2);
    server.answer(StubHttpServer.OK);
    assertNothingIsDueAfter(() -> advanceClock(Duration.ofMillis(499)));
    assertThat(server.requests).hasSize(2);
    advanceClock(Duration.ofMillis(1));
    assertThat(awaitHistory(delivery -> delivery.state() == Delivery.State.SENT).attempts())
        .isEqualTo(3);
    assertThat(
            server.requests.stream()
                .map(request -> request.headers().getFirst("webhook-id"))
                .distinct())
        .hasSize(1);
    assertThat(courier.report("").channels().get(0).working()).isTrue();
  }

  @Test
  void retryAfterIsHonouredAndThenTheWorstGoesFirst() {
    server.answer(new StubHttpServer.Reply(429, "", "40"));
    start(webhook("per_minute: 60", "name: duty"), fault("fault", 1));
    awaitFailure();
    server.answer(StubHttpServer.OK);
    courier.accept(shaking("clinic-drill-1", 1, 2));
    courier.accept(shaking("watch", 1, 0.6));
    courier.accept(shaking("alarm", 1, 1.1));
    courier.accept(shaking("worst", 1, 1.5));
    assertNothingIsDueAfter(() -> advanceClock(Duration.ofSeconds(39)));
    assertThat(server.requests).hasSize(1);
    for (int left = 4; left >= 0; left--) {
      advanceClock(Duration.ofSeconds(1));
      int expected = left;
      AWAIT.until(() -> waiting() == expected);
    }
    assertThat(sentMessages())
        .containsExactly(
            "duty worst 1",
            "duty alarm 1",
            "duty watch 1",
            "duty fault 1",
            "duty clinic-drill-1 1");
  }

  @Test
  void peaksAreMergedAndARiseGoesAtOnce() {
    start(webhook("", "name: duty"), shaking("a", 1, 0.55));
    awaitAllSent();
    assertNothingIsDueAfter(() -> courier.accept(shaking("a", 2, 0.6)));
    assertThat(waiting()).isEqualTo(1);
    courier.accept(shaking("a", 3, 1.1));
    awaitAllSent();
    courier.accept(shaking("a", 4, 1.2));
    courier.accept(shaking("a", 5, 1.3));
    advanceClock(Duration.ofMinutes(1));
    awaitAllSent();
    assertThat(sentMessages()).containsExactly("duty a 1", "duty a 3", "duty a 5");
    assertThat(server.accepted())
        .extracting(body -> body.get("rise").asBoolean())
        .containsExactly(true, true, false);
    assertThat(
            awaitHistory(
                    delivery ->
                        delivery.update() == 4 && delivery.state() != Delivery.State.PENDING)
                .state())
        .isEqualTo(Delivery.State.MERGED);
  }

  @Test
  void alarmThatCameAndWentWhileARequestStalledIsStillToldAsAnAlarm() {
    server.answer(StubHttpServer.STALL);
    start(webhook("", "name: duty"), shaking("a", 1, 0.55));
    server.awaitRequests(1);
    server.answer(StubHttpServer.OK);
    courier.accept(shaking("a", 2, 1.1));
    courier.accept(closed(shaking("a", 3, 1.2)));
    server.release();
    JsonNode body = server.awaitAccepted(1);
    assertThat(body.get("headline").asText()).startsWith("ALARM. ");
    assertThat(body.get("rise").asBoolean()).isTrue();
  }

  @Test
  void stalledChannelDelaysNoOtherAndShowsAsDead() {
    try (StubHttpServer stalled = new StubHttpServer()) {
      stalled.answer(StubHttpServer.STALL);
      start(
          """
          channels:
          - {name: slow, kind: webhook, url: '%1$s', secret_env: SECRET, timeout: 1 s}
          - {name: stuck, kind: webhook, url: '%1$s', secret_env: SECRET, timeout: 1 h}
          - {name: hook, kind: webhook, url: '%2$s', secret_env: SECRET}
          recipients:
          - {name: one, channel: slow}
          - {name: two, channel: stuck}
          - {name: duty, channel: hook}
          """
              .formatted(stalled.url(), server.url()));
      IntStream.range(0, 30).forEach(index -> courier.accept(shaking("a" + index, 1, 1.1)));
      server.awaitAccepted(30);
      ChannelReport.State slow = awaitFailure();
      assertThat(slow.error()).isEqualTo("one: no answer in time");
      assertThat(slow.waiting()).isEqualTo(30);
      AWAIT.until(
          () ->
              stalled.requests.stream()
                      .filter(request -> request.body().contains("\"two\""))
                      .count()
                  == 8);
    }
  }

  @Test
  void refusedMessageHoldsUpNoOther() {
    server.policy =
        body ->
            body.contains("\"poison\"")
                ? new StubHttpServer.Reply(400, "", null)
                : StubHttpServer.OK;
    start(webhook("", "name: duty"), shaking("poison", 1, 2));
    awaitFailure();
    courier.accept(shaking("a", 1, 0.6));
    server.awaitAccepted(1);
    assertThat(sentMessages()).containsExactly("duty a 1");
  }

  @Test
  void fileLeftByACrashResendsNothingDeliveredAndAllThatWasNot() throws Exception {
    server.policy = body -> body.contains("\"owed\"") ? StubHttpServer.DOWN : StubHttpServer.OK;
    Alert sent = shaking("sent", 1, 1.1);
    start(webhook("", "name: duty"), sent, shaking("owed", 1, 1.1));
    awaitHistory(delivery -> delivery.state() == Delivery.State.SENT);
    awaitHistory(delivery -> delivery.error() != null);
    Path crashed = Files.copy(outbox(), folder.resolve("crashed.jsonl"));
    Files.writeString(crashed, "{\"notice\":{\"id\":\"cut sho", StandardOpenOption.APPEND);
    courier.close();
    server.answer(StubHttpServer.OK);
    history.clear();
    start(webhook("", "name: duty"), crashed, List.of(), sent);
    courier.accept(sent);
    awaitAllSent();
    assertThat(sentMessages()).containsExactly("duty sent 1", "duty owed 1");
    assertThat(
            awaitHistory(
                    delivery ->
                        delivery.alert().equals("owed") && delivery.state() == Delivery.State.SENT)
                .attempts())
        .isEqualTo(2);
  }

  @Test
  void alarmGoesOutWhileTheOutboxCannotBeWrittenAndIsRecordedOnceItCan() throws Exception {
    Path obstacle = Files.createFile(outbox().getParent());
    Alert alarm = shaking("a", 1, 1.1);
    start(webhook("", "name: duty"), alarm);
    awaitHistory(delivery -> delivery.state() == Delivery.State.SENT);
    assertThat(courier.isSaved()).isFalse();
    assertThat(courier.report("").channels())
        .extracting(ChannelReport.State::kind)
        .contains("outbox");
    Files.delete(obstacle);
    advanceClock(Duration.ofSeconds(5));
    AWAIT.until(courier::isSaved);
    courier.close();
    start(webhook("", "name: duty"), alarm);
    awaitAllSent();
    assertThat(sentMessages()).containsExactly("duty a 1");
  }

  @Test
  void reviewLooksOnlyAtWhatCanFallDueAndAnOldOpenAlertIsStillRepeated() {
    Alert lasting = fault("lasting", 1);
    Alert seen = fault("seen", 1);
    start(webhook("", "name: duty, repeat_every: 1 h"), lasting, seen);
    awaitAllSent();
    courier.obey(acknowledging(seen));
    advanceClock(Duration.ofDays(3 * 365));
    awaitAllSent();
    for (int lorry = 1; lorry <= 400; lorry++) {
      courier.accept(Messages.assessed(Messages.ended(200 * lorry, 0.01), Verdict.OK), now);
      courier.accept(closed(fault("spike" + lorry, 2)));
    }
    courier.outbox.review();

    assertThat(courier.outbox.review()).isEqualTo(1);
    assertThat(sentMessages())
        .containsExactlyInAnyOrder("duty lasting 1", "duty seen 1", "duty lasting 1");

    advanceClock(Duration.ofDays(2));
    IntStream.range(0, 10).forEach(turn -> courier.outbox.review());
    assertThat(courier.outbox.takeChanges(true).entries())
        .extracting(saved -> saved.notification().id())
        .containsExactlyInAnyOrder("lasting", "seen");
    courier.accept(closed(fault("seen", 2)));
    AWAIT.until(() -> sentMessages().contains("duty seen 2"));
  }

  @Test
  void clockThatJumpsAheadAndBackLosesNoEscalation() {
    start(webhook("", "name: chief, escalate_after: 10 min"), closed(shaking("a", 2, 0.9)));
    advanceClock(Duration.ofDays(3).plusHours(1));
    assertThat(courier.outbox.review()).isZero();

    advanceClock(Duration.ofDays(-3));
    server.awaitAccepted(1);
    assertThat(sentMessages()).containsExactly("chief a 2");
  }

  @Test
  void newerFormatIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("newer.jsonl"), "{\"format\":2}\n");
    assertThatThrownBy(() -> start(webhook("", "name: duty"), file, List.of()))
        .hasMessageContaining("newer isowatch");
  }

  @Test
  void firstStartTellsOnlyWhatStillMatters() {
    Alert ancient = closed(shaking("ancient", 9, 1.1));
    Alert lasting = fault("lasting", 1);
    advanceClock(Duration.ofDays(100));
    Alert alarm = closed(shaking("alarm", 9, 1.1));
    Alert warning = closed(shaking("warning", 9, 0.9));
    Alert drill = closed(shaking("clinic-drill-1", 9, 1.1));
    Alert seen = with(closed(shaking("seen", 9, 1.1)), "event", "another");
    advanceClock(Duration.ofDays(5));
    start(
        webhook("", "name: duty", "name: chief, escalate_after: 10 min"),
        outbox(),
        List.of(acknowledging(seen)),
        ancient,
        lasting,
        alarm,
        warning,
        drill,
        seen,
        closed(fault("mended", 2)));
    awaitAllSent();
    assertThat(sentMessages()).containsExactlyInAnyOrder("duty alarm 9", "duty lasting 1");
    assertThat(server.accepted())
        .allMatch(body -> body.get("headline").asText().startsWith("DELAYED MESSAGE from 2026-0"));
  }

  @Test
  void staleWatchIsGivenUpAndAnAlarmIsNot() {
    server.answer(StubHttpServer.DOWN);
    start(
        webhook("", "name: duty"),
        closed(shaking("watch", 2, 0.6)),
        closed(shaking("alarm", 2, 1.1)));
    server.awaitRequests(2);
    advanceClock(Duration.ofDays(2));
    assertThat(awaitHistory(delivery -> delivery.state() == Delivery.State.FAILED).alert())
        .isEqualTo("watch");
    server.answer(StubHttpServer.OK);
    AWAIT.until(
        () -> {
          advanceClock(Duration.ofSeconds(30));
          return waiting() == 0;
        });
    assertThat(sentMessages()).containsExactly("duty alarm 2");
  }

  @Test
  void clockThatIsSetBackDoesNotProlongAWait() {
    server.answer(StubHttpServer.DOWN);
    start(webhook("", "name: duty"), shaking("a", 1, 1.1));
    awaitFailure();
    server.answer(StubHttpServer.OK);
    advanceClock(Duration.ofHours(-6));
    assertThat(server.awaitAccepted(1).get("level").asText()).isEqualTo("alarm");
  }

  @Test
  void heartbeatStopsWhileTheServiceIsUnhealthyOrReachesNobody() {
    try (StubHttpServer watchdog = new StubHttpServer()) {
      healthy = false;
      start(webhook("", "name: duty") + "heartbeat: {url: '" + watchdog.url() + "', every: 1 s}");
      Callable<Boolean> withheld =
          () -> String.valueOf(courier.report("").channels().get(1).error()).contains("withheld");
      AWAIT.until(withheld);
      assertThat(watchdog.requests).isEmpty();
      healthy = true;
      AWAIT.until(() -> !withheld.call());
      assertThat(watchdog.requests).isNotEmpty();
      server.answer(StubHttpServer.DOWN);
      courier.accept(shaking("a", 1, 1.1));
      AWAIT.until(withheld);
    }
  }
}
