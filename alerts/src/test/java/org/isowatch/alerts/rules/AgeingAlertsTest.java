package org.isowatch.alerts.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.isowatch.core.ageing.AgeingSummary;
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

    assertThat(alerts.raise(BUILDING, summary, day(183))).isEmpty();
    List<Alert> raised = alerts.raise(BUILDING, summary, day(185));
    assertThat(raised).extracting(Alert::check).containsExactly("inspection-routine");
    assertThat(alerts.raise(BUILDING, summary, day(186))).isEmpty();

    AgeingAlerts restarted = new AgeingAlerts();
    raised.forEach(restarted::restore);
    assertThat(restarted.raise(BUILDING, summary, day(187))).isEmpty();
    assertThat(restarted.close(BUILDING, summary, day(187))).isEmpty();
    assertThat(restarted.close(BUILDING, summary(day(187)), day(188)))
        .singleElement()
        .matches(alert -> !alert.isOpen() && alert.update() == 2);
  }

  @Test
  void lifeIsCountedOverBothRecordsAndAnEventThatBothHoldCountsOnce() {
    AgeingSummary own = summary(null, travel(20, 2));

    assertThat(
            alerts.raise(
                BUILDING, own.completedBy(summary(null, travel(10, 2), travel(20, 2))), day(30)))
        .isEmpty();
    assertThat(alerts.raise(BUILDING, own.completedBy(summary(null, travel(10, 3))), day(30)))
        .extracting(Alert::check)
        .containsExactly("life-travel");
  }

  private static AgeingSummary summary(Instant lastInspected, LayerEvent... events) {
    return new AgeingSummary(
        "clinic", true, List.of(), List.of(events), List.of(), List.of(), lastInspected, List.of());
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
