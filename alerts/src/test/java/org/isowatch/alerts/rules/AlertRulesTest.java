package org.isowatch.alerts.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.isowatch.core.reading.Alert.State.CLOSED;
import static org.isowatch.core.reading.Alert.State.OPEN;
import static org.isowatch.core.testing.Messages.at;
import static org.isowatch.core.testing.Messages.atRest;
import static org.isowatch.core.testing.Messages.displacement;
import static org.isowatch.core.testing.Messages.shaking;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.AgentHealth;
import org.isowatch.core.reading.Alert;
import org.isowatch.core.reading.Reading;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Messages;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AlertRulesTest {
  private static final List<Reading> EARTHQUAKE =
      List.of(
          shaking(0, displacement(0.1)),
          shaking(0.2, displacement(0.5)),
          shaking(0.4, displacement(0.7)),
          shaking(0.6, displacement(0.85)),
          shaking(0.8, displacement(1.1)),
          shaking(1, displacement(1.3)),
          shaking(3, displacement(1.3)),
          shaking(6, displacement(1.3)),
          shaking(20, displacement(1.3)).endingItsEvent());

  private final AlertRules rules = new AlertRules(List.of("clinic"), at(0));

  @Test
  void oneAlertRisesHoldsItsPeakAndCloses() {
    List<Alert> updates = feed(rules, EARTHQUAKE);
    assertThat(updates)
        .extracting(Alert::id)
        .containsOnly(Messages.EVENT + "-isolator-displacement");
    assertThat(updates)
        .extracting(Alert::update, Alert::level, alert -> alert.peak().ratio(), Alert::state)
        .containsExactly(
            tuple(1, Severity.WATCH, 0.5, OPEN),
            tuple(2, Severity.WARNING, 0.85, OPEN),
            tuple(3, Severity.ALARM, 1.1, OPEN),
            tuple(4, Severity.ALARM, 1.3, OPEN),
            tuple(5, Severity.ALARM, 1.3, CLOSED));
    assertThat(updates.get(4).message())
        .isEqualTo(
            "The isolation layer ground–base moved 325 mm: 130 % of its design displacement, 250 mm.");
  }

  @Test
  void valueThatHoversAroundAThresholdDoesNotFlap() {
    List<Reading> hovering =
        IntStream.range(0, 50)
            .mapToObj(step -> shaking(step, displacement(step % 2 == 0 ? 0.81 : 0.79)))
            .toList();
    assertThat(feed(rules, hovering)).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 2, 5, 9})
  void restartAndReplayAtAnyPointGiveTheSameUpdates(int readingsBeforeCrash) {
    List<Alert> sent = new ArrayList<>(feed(rules, EARTHQUAKE.subList(0, readingsBeforeCrash)));
    AlertRules restarted = new AlertRules(List.of("clinic"), at(0));
    sent.forEach(restarted::restore);
    sent.addAll(feed(restarted, EARTHQUAKE));
    assertThat(sent).isEqualTo(feed(new AlertRules(List.of("clinic"), at(0)), EARTHQUAKE));
  }

  @Test
  void eventThatGoesOnAfterAnInterruptionKeepsItsAlert() {
    Reading before = shaking(1, displacement(0.6));
    assertThat(
            feed(
                rules,
                List.of(before, before.endingItsEvent(), before, shaking(1.2, displacement(0.6)))))
        .extracting(Alert::update, Alert::state)
        .containsExactly(tuple(1, OPEN), tuple(2, CLOSED), tuple(3, OPEN));
  }

  @Test
  void alertWhoseEventWasNeverEndedClosesAtRest() {
    assertThat(feed(rules, List.of(shaking(1, displacement(0.6)), atRest(5))))
        .extracting(Alert::state)
        .containsExactly(OPEN, CLOSED);
  }

  @Test
  void silentStationRaisesOneSensorAlertThatClearsByItself() {
    assertThat(rules.tick(at(9))).isEmpty();
    assertThat(rules.tick(at(10)))
        .extracting(Alert::kind, Alert::check)
        .containsExactly(tuple(Alert.Kind.SENSOR, "no-data"));
    assertThat(rules.tick(at(60))).isEmpty();
    assertThat(feed(rules, List.of(atRest(61), atRest(69)))).isEmpty();
    assertThat(feed(rules, List.of(atRest(70)))).extracting(Alert::state).containsExactly(CLOSED);
  }

  @Test
  void replayedReadingsDoNotPassForALiveStation() {
    assertThat(rules.accept(atRest(1), at(100))).isEmpty();
    assertThat(rules.tick(at(100))).hasSize(1);
  }

  @Test
  void linkThatKeepsDroppingMakesOneAlertThatStaysOpen() {
    List<Alert> updates = new ArrayList<>();
    for (int second = 0; second < 900; second++) {
      updates.addAll(second % 40 < 20 ? rules.accept(atRest(second), at(second)) : List.of());
      updates.addAll(rules.tick(at(second)));
    }
    assertThat(updates)
        .extracting(Alert::update, Alert::state)
        .containsExactly(tuple(1, OPEN), tuple(2, CLOSED), tuple(3, OPEN));
  }

  @Test
  void faultyChannelIsNamedWithItsCure() {
    SensorFault fault = new SensorFault("Крыша", SensorFault.Kind.DEAD);
    List<Alert> updates = feed(rules, List.of(atRest(1, fault), atRest(2, fault), atRest(12)));
    assertThat(updates).extracting(Alert::state).containsExactly(OPEN, CLOSED);
    assertThat(updates.get(0).message()).contains("Крыша", "Check the sensor");
    assertThat(updates.get(0).id()).matches("[-\\w]+");
  }

  @Test
  void changedVerdictIsAnnouncedOnceAndAnUnchangedOneNot() {
    Event urgent = Messages.assessed(Messages.ended(0, 0.1), Verdict.URGENT);
    Event revised = urgent.assessedAs(urgent.assessment(), Verdict.UNKNOWN);
    assertThat(rules.accept(Messages.assessed(Messages.ended(0, 1.5), Verdict.URGENT), at(30)))
        .isEmpty();
    assertThat(rules.accept(urgent.assessedAs(urgent.assessment(), Verdict.URGENT), at(40)))
        .isEmpty();
    assertThat(rules.accept(revised, at(50)))
        .extracting(Alert::check, Alert::level)
        .containsExactly(tuple("verdict", Severity.ALARM));
    assertThat(rules.accept(revised, at(60))).isEmpty();
  }

  @Test
  void whatOnlyTheAssessmentFindsIsAnnounced() {
    assertThat(rules.accept(Messages.assessed(Messages.ended(0, 0.1), Verdict.OK), at(30)))
        .isEmpty();
    assertThat(rules.accept(Messages.assessed(Messages.ended(100, 0.6), Verdict.INSPECT), at(130)))
        .extracting(Alert::level)
        .containsExactly(Severity.WARNING);
  }

  @Test
  void firstUnknownVerdictIsAnnouncedThoughNoLiveAlertWasRaised() {
    Event unknown = Messages.assessed(Messages.ended(0, 0.1), Verdict.UNKNOWN);

    assertThat(rules.accept(unknown, at(30)))
        .extracting(Alert::check, Alert::level)
        .containsExactly(tuple("verdict", Severity.WARNING));
    assertThat(rules.accept(unknown, at(31))).isEmpty();
  }

  @Test
  void clockSetBackDoesNotHideASilence() {
    assertThat(rules.accept(atRest(3600), at(3600))).isEmpty();
    assertThat(rules.tick(at(0))).isEmpty();
    assertThat(rules.tick(at(10))).hasSize(1);
  }

  private static List<Alert> feed(AlertRules rules, List<Reading> readings) {
    return readings.stream()
        .flatMap(reading -> rules.accept(reading, reading.received()).stream())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {-300, 300})
  void clockFiveMinutesOffIsASensorAlertThatGivesTheOffset(int offset) {
    List<Alert> updates = new ArrayList<>();
    for (int second = 0; second < 60; second++) {
      Reading reading =
          new Reading(
              "clinic",
              at(second + (second < 30 ? offset : 0)),
              at(second),
              true,
              null,
              List.of(),
              List.of(),
              List.of(),
              new double[0],
              List.of());
      updates.addAll(rules.accept(reading, at(second)));
    }
    assertThat(updates)
        .extracting(Alert::check, Alert::isOpen)
        .containsExactly(tuple("clock-offset", true), tuple("clock-offset", false));
    assertThat(updates.get(0).message()).contains("300 s " + (offset < 0 ? "before" : "after"));
  }

  @Test
  void agentsTroubleClearsByItselfThoughNoSamplesFlow() {
    List<Alert> updates = new ArrayList<>();
    for (int second = 0; second <= 30; second += 5) {
      List<AgentHealth.Trouble> troubles =
          second < 12
              ? List.of(new AgentHealth.Trouble(AgentHealth.Kind.DISK_FAULT, "No space."))
              : List.of();
      updates.addAll(
          rules.accept(
              new AgentHealth("clinic", "cellar", at(second), 0, 1, 0, List.of(), troubles),
              at(second)));
    }
    assertThat(updates)
        .extracting(Alert::check, Alert::agent, Alert::isOpen)
        .containsExactly(tuple("disk-fault", "cellar", true), tuple("disk-fault", "cellar", false));
  }

  @ParameterizedTest
  @CsvSource({"255, true", "256, false"})
  void onlyTheLatestReplayedEventsAreRemembered(int laterEvents, boolean remembered) {
    StructuralAlerts alerts = new StructuralAlerts();
    alerts.setReplay(Messages.EVENT, true);
    IntStream.range(0, laterEvents).forEach(index -> alerts.setReplay("later-" + index, true));

    assertThat(alerts.accept(shaking(1, displacement(0.6)), at(1)))
        .extracting(Alert::replay)
        .containsExactly(remembered);
  }

  @Test
  void lateEventRaisesItsAlertsOnce() {
    Event late = Messages.assessed(Messages.ended(0, 1.3).markedLate(), Verdict.INSPECT);
    assertThat(rules.accept(late, at(900)))
        .extracting(Alert::check, Alert::level, Alert::late)
        .containsExactly(tuple("isolator-displacement", Severity.ALARM, true));
    assertThat(rules.accept(late, at(901))).isEmpty();
  }
}
