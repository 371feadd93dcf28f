package org.isowatch.alerts.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.ageing.AgeingSummary;
import org.isowatch.core.ageing.Change;
import org.isowatch.core.ageing.LayerEvent;
import org.isowatch.core.building.Building;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;

class AgeingAlertsTest {
  private static final Building BUILDING =
      Clinic.changed("sensors:", "upkeep: {inspect_every: 6 months, travel: 5 m}\nsensors:");

  private final AgeingAlerts alerts = new AgeingAlerts();

  @Test
  void reminderIsRaisedOnceByTheClockAloneAndNotAgainAfterARestart() {
    AgeingSummary summary = summary(day(0));

    assertThat(alerts.review(BUILDING, summary, true, day(183))).isEmpty();
    List<Alert> raised = alerts.review(BUILDING, summary, true, day(185));
    assertThat(raised).extracting(Alert::check).containsExactly("inspection-routine");
    assertThat(alerts.review(BUILDING, summary, true, day(186))).isEmpty();

    AgeingAlerts restarted = new AgeingAlerts();
    raised.forEach(restarted::restore);
    assertThat(restarted.review(BUILDING, summary, true, day(187))).isEmpty();

    assertThat(restarted.review(BUILDING, summary(day(187)), true, day(188)))
        .singleElement()
        .matches(alert -> !alert.isOpen() && alert.update() == 2);
  }

  @Test
  void removedBuildingLosesItsReminders() {
    alerts.review(BUILDING, summary(day(0)), true, day(185));

    assertThat(alerts.closeAll("school", day(186))).isEmpty();
    assertThat(alerts.closeAll("clinic", day(186)))
        .singleElement()
        .matches(alert -> !alert.isOpen() && alert.update() == 2);
  }

  @Test
  void lifeIsCountedOverBothRecordsAndAnEventThatBothHoldCountsOnce() {
    AgeingSummary own = summary(null, travel(20, 2));

    assertThat(
            alerts.review(
                BUILDING,
                own.completedBy(summary(null, travel(10, 2), travel(20, 2))),
                true,
                day(30)))
        .isEmpty();
    assertThat(
            alerts.review(BUILDING, own.completedBy(summary(null, travel(10, 3))), true, day(30)))
        .extracting(Alert::check)
        .containsExactly("life-travel");
  }

  @Test
  void changeThatASecondRecordFindsLaterStaysOneAlert() {
    AgeingSummary dashboards = changeFoundOn(10);

    assertThat(alerts.review(BUILDING, summary(null).completedBy(dashboards), true, day(10)))
        .hasSize(1);
    assertThat(alerts.review(BUILDING, changeFoundOn(12).completedBy(dashboards), true, day(12)))
        .isEmpty();
    assertThat(alerts.review(BUILDING, summary(null), true, day(20)))
        .singleElement()
        .matches(alert -> !alert.isOpen());
  }

  @Test
  void partOfTheRecordClosesNoAlertAndReopensNone() {
    assertThat(alerts.review(BUILDING, changeFoundOn(10), false, day(10))).hasSize(1);
    assertThat(alerts.review(BUILDING, summary(null), false, day(11))).isEmpty();
    assertThat(alerts.review(BUILDING, summary(null), true, day(12))).hasSize(1);
    assertThat(alerts.review(BUILDING, changeFoundOn(10), false, day(13))).isEmpty();
    assertThat(alerts.review(BUILDING, changeFoundOn(10), true, day(14)))
        .singleElement()
        .matches(alert -> alert.isOpen() && alert.update() == 3);
  }

  private static AgeingSummary changeFoundOn(int day) {
    Change step = new Change("f1", day(day), Change.Kind.STEP, -0.05, 0.01, -0.05);
    return new AgeingSummary(
        "clinic",
        true,
        List.of(step),
        List.of(),
        List.of(),
        List.of(),
        null,
        List.of(),
        List.of(),
        List.of());
  }

  private static AgeingSummary summary(Instant lastInspected, LayerEvent... events) {
    return new AgeingSummary(
        "clinic",
        true,
        List.of(),
        List.of(events),
        List.of(),
        List.of(),
        lastInspected,
        List.of(),
        List.of(),
        List.of());
  }

  private static LayerEvent travel(int day, double metres) {
    return new LayerEvent(
        "e" + day, "ground–base", day(day), true, 0.1, 1, 0.1, 0.1, metres, 1, 1, 0);
  }

  /** Six months from the first of March are 184 days. */
  private static Instant day(int day) {
    return Clinic.START.plus(Duration.ofDays(day));
  }
}
