package org.isowatch.app.service;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.junit.jupiter.api.Test;

class DocketTest {
  private final Docket docket = new Docket(building -> !building.equals("elsewhere"));

  @Test
  void worstOfItsOwnComeFirstAndAnsweredOnesLast() {
    docket.add(job("answered", 3, 0));
    docket.add(job("lorry", 0, 1));
    docket.add(job("elsewhere", 2, 2));
    docket.add(job("warning", 0.9, 3));
    docket.add(
        new Docket.Job(new LateShaking("backlog", Instant.EPOCH, Instant.EPOCH, true, 0), 0));
    docket.add(job("alarm", 1.2, 4));
    docket.markAnswered(Event.idOf("answered", Instant.EPOCH));

    assertThat(Stream.generate(() -> docket.begin(job -> true).orElseThrow().building).limit(6))
        .containsExactly("alarm", "warning", "backlog", "lorry", "elsewhere", "answered");
  }

  @Test
  void oneThatWaitsForItsArchiveHoldsUpNoOtherButHoldsTheCommit() {
    docket.add(job("alarm", 1.2, 7));
    docket.add(job("lorry", 0, 8));

    Docket.Job begun = docket.begin(job -> !job.building.equals("alarm")).orElseThrow();
    docket.end(begun, true);

    assertThat(begun.building).isEqualTo("lorry");
    assertThat(docket.earliestOffset(Topic.EVENTS.name(), 9)).isEqualTo(7);
  }

  @Test
  void eventThatGainsDataWhileItIsAssessedIsAssessedAgainAfterwards() {
    docket.add(job("clinic", 1, 3));
    Docket.Job first = docket.begin(job -> true).orElseThrow();
    docket.add(job("clinic", 1, 5));

    assertThat(docket.begin(job -> true)).isEmpty();
    docket.end(first, true);
    assertThat(docket.isAnsweredBy(Event.idOf("clinic", Instant.EPOCH), first.frameOffset))
        .isFalse();
    assertThat(docket.begin(job -> true).orElseThrow().frameOffset).isEqualTo(500);
  }

  @Test
  void noticeToldAgainDoesNotUndoOneOfLateData() {
    docket.add(job("clinic", 1, 5));
    docket.add(job("clinic", 1, 3));

    assertThat(docket.isAnsweredBy(Event.idOf("clinic", Instant.EPOCH), 300)).isFalse();
    assertThat(docket.isAnsweredBy(Event.idOf("clinic", Instant.EPOCH), 500)).isTrue();
  }

  private static Docket.Job job(String building, double ratio, long offset) {
    Check check =
        new Check(CheckKind.ISOLATOR_DISPLACEMENT, "layer", ratio, 1, Severity.WATCH, false);
    LiveSummary live = new LiveSummary(List.of(), Severity.WATCH, List.of(check));
    Event event =
        new Event(
            Event.idOf(building, Instant.EPOCH),
            building,
            Instant.EPOCH,
            Instant.EPOCH,
            Instant.EPOCH,
            true,
            live,
            null,
            null);
    return new Docket.Job(new EventNotice(event, 100 * offset), offset);
  }
}
