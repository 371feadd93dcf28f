package org.isowatch.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.input.InputException;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.testing.Messages;
import org.isowatch.dashboard.api.Forecaster;
import org.isowatch.dashboard.api.Forecaster.PastEvent;
import org.isowatch.dashboard.api.Forecaster.State;
import org.junit.jupiter.api.Test;

class ScenarioQueueTest {
  private final AtomicInteger runs = new AtomicInteger();
  private final AtomicBoolean pressed = new AtomicBoolean();

  private ScenarioQueue counting() {
    return new ScenarioQueue((building, events, progress) -> runs.incrementAndGet(), pressed::get);
  }

  private static List<PastEvent> revision(int number) {
    return List.of(
        new PastEvent(
            Messages.EVENT,
            number,
            () -> Assessment.impossible(Messages.ended(0, 1), "no samples."),
            Optional::empty,
            Optional::empty));
  }

  private static Forecaster.Run outcome(ScenarioQueue queue, List<PastEvent> events) {
    queue.runOf(Clinic.BUILDING, events, true);
    return await()
        .until(
            () -> queue.runOf(Clinic.BUILDING, events, false),
            run -> run.forecast() != null || run.error() != null);
  }

  @Test
  void resultIsKeptUntilAnEventOrTheBuildingChanges() {
    try (ScenarioQueue queue = counting()) {
      assertThat(queue.runOf(Clinic.BUILDING, revision(1), false).state()).isEqualTo(State.IDLE);
      assertThat(outcome(queue, revision(1)).forecast()).isEqualTo(1);
      assertThat(outcome(queue, revision(1)).forecast()).isEqualTo(1);
      assertThat(outcome(queue, revision(2)).forecast()).isEqualTo(2);
      assertThat(queue.runOf(Clinic.changed("200 mm", "210 mm"), revision(2), false).state())
          .isEqualTo(State.IDLE);
    }
  }

  @Test
  void nothingRunsWhileAlertsNeedTheMachineAndOnlyAFewWait() {
    pressed.set(true);
    try (ScenarioQueue queue = counting()) {
      List<State> states =
          IntStream.range(0, 7)
              .mapToObj(
                  each ->
                      queue
                          .runOf(Clinic.changed("id: clinic", "id: c" + each), List.of(), true)
                          .state())
              .toList();

      assertThat(states).startsWith(State.WAITING).endsWith(State.BUSY, State.BUSY);
      assertThat(runs).hasValue(0);
      pressed.set(false);
      await().until(() -> runs.get() == states.indexOf(State.BUSY));
    }
  }

  @Test
  void failureIsTold() {
    ScenarioQueue.Work refusing =
        (building, events, progress) -> {
          throw new InputException("too long");
        };
    try (ScenarioQueue queue = new ScenarioQueue(refusing, pressed::get)) {
      assertThat(outcome(queue, List.of()).error()).isEqualTo("too long");
    }
  }
}
