package org.isowatch.alerts.delivery;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.duty.Delivery;
import org.isowatch.core.duty.DutyOrder;
import org.isowatch.core.duty.MaintenanceWindow;
import org.isowatch.core.duty.TestMessage;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest extends DeliveryTestBase {
  private static final String CHIEF = "name: chief, escalate_after: 10 min";

  @Test
  void eachRecipientHearsItsBuildingsKindsAndLevels() {
    start(
        webhook(
            "",
            "name: all",
            "name: elsewhere, buildings: school",
            "name: technician, kinds: sensor",
            "name: director, level: alarm, exercises: no"));
    Stream.of(
            shaking("watch", 1, 0.6),
            shaking("alarm", 1, 1.1),
            fault("fault", 1),
            with(shaking("replay", 1, 1.1), "replay", true))
        .forEach(courier::accept);
    awaitAllSent();
    assertThat(sentMessages())
        .containsExactlyInAnyOrder(
            "all watch 1",
            "all alarm 1",
            "all fault 1",
            "all replay 1",
            "technician fault 1",
            "director alarm 1");
    assertThat(awaitFailure().error()).isEqualTo("elsewhere: there is no building 'school'");
  }

  @Test
  void firstLineSaysWhereWhatHowCloseAndWhatToDoInTheRecipientsLanguageAndZone() {
    start(
        webhook("", "name: a, language: ru", "name: b, timezone: Europe/Istanbul"),
        shaking("a", 1, 1.04));
    awaitAllSent();
    Map<String, List<String>> lines =
        server.accepted().stream()
            .collect(
                Collectors.toMap(
                    body -> body.get("recipient").asText(),
                    body -> body.get("text").asText().lines().toList()));
    assertThat(lines.get("a").get(0))
        .startsWith("ТРЕВОГА. Поликлиника: ")
        .contains("260 мм", "104 %", "250 мм", "вызовите инженера");
    assertThat(lines.get("a").get(1)).isEqualTo("Время: 2026-03-01 15:00:00 UTC+06:00");
    assertThat(lines.get("b").get(0))
        .startsWith("ALARM. Поликлиника: ")
        .contains("260 mm", "104 %", "250 mm", "call a structural engineer");
    assertThat(lines.get("b").subList(1, 3))
        .containsExactly(
            "Time: 2026-03-01 12:00:00 UTC+03:00",
            "https://isowatch.example.org/#/event/clinic-20260301T090000Z");
  }

  @ParameterizedTest
  @CsvSource({
    "simulated, EXERCISE: simulated",
    "replay, EXERCISE: a replayed",
    "late, LATE DATA about 2026-03-01 15:00"
  })
  void whatIsNotHappeningNowSaysSoFirst(String flag, String start) {
    start(webhook("", "name: duty"), with(shaking("a", 1, 1.1), flag, true));
    assertThat(server.awaitAccepted(1).get("headline").asText()).startsWith(start);
  }

  @Test
  void exerciseThatTurnsRealIsToldAtOnce() {
    start(webhook("", "name: duty"), with(shaking("a", 1, 1.1), "replay", true));
    awaitAllSent();
    courier.accept(shaking("a", 2, 1.2));
    assertThat(server.awaitAccepted(2).get("headline").asText()).startsWith("ALARM. ");
  }

  @Test
  void assessmentFollowsTheAlertEvenIfItCameFirstAndOnlyAChangeIsToldAgain() {
    start(webhook("", "name: duty", "name: director, level: alarm"));
    assess(Verdict.INSPECT);
    Instant first = now;
    courier.accept(closed(shaking("clinic-drill-1", 1, 0.9)));
    awaitAllSent();
    advanceClock(Duration.ofSeconds(1));
    assess(Verdict.INSPECT);
    assess(Verdict.OK);
    courier.accept(Messages.assessed(Messages.ended(0, 1.1), Verdict.INSPECT), first);
    awaitAllSent();
    assertThat(sentMessages())
        .containsExactly("duty clinic-drill-1 1", "duty assessment", "duty assessment");
    assertThat(server.accepted().get(1).get("text").asText())
        .startsWith("EXERCISE: a drill. ASSESSMENT: inspect. Поликлиника: ")
        .contains("not a permit");
    assertThat(server.accepted().get(2).get("headline").asText())
        .contains("REVISED ASSESSMENT: within limits");
  }

  @Test
  void easedVerdictDoesNotSoundAsAnAlarm() {
    start(
        webhook("merge: 0 s", "name: duty"),
        with(closed(shaking("verdict", 1, 1.1)), "peak", null));
    awaitAllSent();
    courier.accept(with(closed(shaking("verdict", 2, 1.1)), "peak", null));
    assertThat(server.awaitAccepted(2).get("headline").asText())
        .startsWith("VERDICT CHANGED.")
        .endsWith("Read the revised assessment.");
  }

  @Test
  void closingIsNoAcknowledgementAndARestartKeepsTheTimeToEscalation() throws InterruptedException {
    start(webhook("", "name: duty", CHIEF), shaking("a", 1, 1.1), fault("mended", 1));
    awaitAllSent();
    courier.accept(closed(shaking("a", 2, 1.1)));
    courier.accept(closed(fault("mended", 2)));
    awaitAllSent();
    courier.close();
    advanceClock(Duration.ofSeconds(599));
    start(webhook("", "name: duty", CHIEF));
    awaitAllSent();
    assertThat(sentMessages()).hasSize(4).noneMatch(line -> line.startsWith("chief"));
    // The courier's own timer must notice.
    now = now.plusSeconds(1);
    assertThat(server.awaitAccepted(5).get("headline").asText()).startsWith("NOT ACKNOWLEDGED");
    awaitAllSent();
    assertThat(sentMessages())
        .filteredOn(line -> line.startsWith("chief"))
        .containsExactly("chief a 2");
  }

  @Test
  void acknowledgementCoversItsEventUpToItsLevelAndNoLaterRise() {
    Alert seen = shaking("seen", 1, 0.9);
    start(webhook("", CHIEF), seen, shaking("lesser", 1, 0.6), shaking("worse", 1, 1.1));
    advanceClock(Duration.ofMinutes(1));
    courier.obey(acknowledging(seen));
    advanceClock(Duration.ofMinutes(20));
    server.awaitAccepted(1);
    courier.accept(shaking("seen", 2, 1.2));
    awaitAllSent();
    assertThat(sentMessages()).containsExactly("chief worse 1");
    advanceClock(Duration.ofMinutes(10));
    server.awaitAccepted(2);
    assertThat(sentMessages()).containsExactly("chief worse 1", "chief seen 2");
  }

  @Test
  void remindersEndWithTheirBuildingAndItsAlertsCanStillClose() {
    Alert fault = fault("f", 1);
    start(webhook("", "name: duty, repeat_every: 5 min"), fault);
    awaitAllSent();

    building = Clinic.changed("id: clinic", "id: school");
    assertNothingIsDueAfter(() -> advanceClock(Duration.ofMinutes(5)));

    courier.accept(fault.inState(Alert.State.CLOSED, now));
    assertThat(server.awaitAccepted(2).at("/alert/state").asText()).isEqualTo("closed");
  }

  @Test
  void remindersGoOnUntilSomebodyAcknowledges() {
    Alert alarm = closed(shaking("a", 1, 1.1));
    start(webhook("", "name: duty, repeat_every: 5 min"), alarm);
    awaitAllSent();
    advanceClock(Duration.ofMinutes(5));
    assertThat(server.awaitAccepted(2).get("escalation").asBoolean()).isTrue();
    awaitAllSent();
    courier.obey(acknowledging(alarm));
    advanceClock(Duration.ofMinutes(5));
    courier.catchUp(List.of(), List.of());
    awaitAllSent();
    assertThat(server.accepted())
        .extracting(body -> body.get("id"))
        .hasSize(2)
        .doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void windowMutesSensorAlertsOnlyAndALastingFaultIsToldAtItsEnd(boolean cancelled) {
    MaintenanceWindow window =
        new MaintenanceWindow("w", "clinic", now, now.plusSeconds(7200), "technician", "New cable");
    start(webhook("", "name: duty", CHIEF + ", kinds: sensor"));
    courier.obey(DutyOrder.of(window));
    Stream.of(
            fault("lasting", 1), fault("brief", 1), closed(fault("brief", 2)), shaking("a", 1, 1.1))
        .forEach(courier::accept);
    advanceClock(Duration.ofSeconds(7199));
    courier.catchUp(List.of(), List.of());
    awaitAllSent();
    assertThat(sentMessages()).containsExactly("duty a 1");
    assertThat(awaitHistory(delivery -> delivery.alert().equals("lasting")).state())
        .isEqualTo(Delivery.State.MUTED);
    if (cancelled) {
      courier.obey(DutyOrder.cancelling(window));
    } else {
      advanceClock(Duration.ofSeconds(1));
    }
    server.awaitAccepted(2);
    awaitAllSent();
    assertThat(sentMessages()).containsExactly("duty a 1", "duty lasting 1");
  }

  @Test
  void testMessageGoesOnceToWhomItNames() {
    start(webhook("", "name: duty", CHIEF));
    DutyOrder test = DutyOrder.of(new TestMessage("t", "chief", now));
    courier.obey(test);
    awaitAllSent();
    courier.obey(test);
    awaitAllSent();
    assertThat(sentMessages()).containsExactly("chief test");
  }
}
