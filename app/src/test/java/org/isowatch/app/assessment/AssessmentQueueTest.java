package org.isowatch.app.assessment;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.isowatch.analytics.revision.ReportedEvent;
import org.isowatch.app.archive.LateShaking;
import org.isowatch.app.kafka.Topic;
import org.isowatch.core.assessment.Event;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.building.Severity;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.junit.jupiter.api.Test;

class AssessmentQueueTest {
  private final AssessmentQueue queue =
      new AssessmentQueue(building -> !building.equals("elsewhere"));

  @Test
  void worstOfItsOwnComeFirstAndAnsweredOnesLast() {
    queue.add(job("answered", 3, 0));
    queue.add(job("lorry", 0, 1));
    queue.add(job("elsewhere", 2, 2));
    queue.add(job("warning", 0.9, 3));
    queue.add(
        new AssessmentQueue.Job(
            new LateShaking("backlog", Instant.EPOCH, Instant.EPOCH, true, 0), 0));
    queue.add(job("alarm", 1.2, 4));
    queue.markAnswered(Event.idOf("answered", Instant.EPOCH));

    assertThat(Stream.generate(() -> queue.begin(job -> true).orElseThrow().building).limit(6))
        .containsExactly("alarm", "warning", "backlog", "lorry", "elsewhere", "answered");
  }

  @Test
  void oneThatWaitsForItsArchiveHoldsUpNoOtherButHoldsTheCommit() {
    queue.add(job("alarm", 1.2, 7));
    queue.add(job("lorry", 0, 8));

    AssessmentQueue.Job begun = queue.begin(job -> !job.building.equals("alarm")).orElseThrow();
    queue.end(begun, true);

    assertThat(begun.building).isEqualTo("lorry");
    assertThat(queue.earliestOffset(Topic.EVENTS.name(), 9)).isEqualTo(7);
  }

  @Test
  void eventThatGainsDataWhileItIsAssessedIsAssessedAgainAfterwards() {
    queue.add(job("clinic", 1, 3));
    AssessmentQueue.Job first = queue.begin(job -> true).orElseThrow();
    queue.add(job("clinic", 1, 5));

    assertThat(queue.begin(job -> true)).isEmpty();
    queue.end(first, true);
    assertThat(queue.isAnsweredBy(Event.idOf("clinic", Instant.EPOCH), first.frameOffset))
        .isFalse();
    assertThat(queue.begin(job -> true).orElseThrow().frameOffset).isEqualTo(500);
  }

  @Test
  void noticeToldAgainDoesNotUndoOneOfLateData() {
    queue.add(job("clinic", 1, 5));
    queue.add(job("clinic", 1, 3));

    assertThat(queue.isAnsweredBy(Event.idOf("clinic", Instant.EPOCH), 300)).isFalse();
    assertThat(queue.isAnsweredBy(Event.idOf("clinic", Instant.EPOCH), 500)).isTrue();
  }

  private static AssessmentQueue.Job job(String building, double ratio, long offset) {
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
    return new AssessmentQueue.Job(ReportedEvent.partial(event, 100 * offset), offset);
  }
}
