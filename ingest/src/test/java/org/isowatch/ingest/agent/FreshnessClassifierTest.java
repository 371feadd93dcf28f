package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Nanos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FreshnessClassifierTest {
  private final FreshnessClassifier freshness = new FreshnessClassifier();

  /**
   * A record of a second that ends at one time on the station's clock, and arrives at one on ours.
   */
  private boolean isFresh(double end, double arrival) {
    return freshness.isFresh(
        AgentFixture.quiet(AgentFixture.EAST, end - 1, 1), Nanos.toInstant(Clinic.at(arrival)));
  }

  private List<Boolean> inStep(int from, int to, double clockError) {
    return IntStream.range(from, to)
        .mapToObj(second -> isFresh(second + clockError, second))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -300, 300, -1e9})
  void wrongClockIsLiveAndSoIsAHiccupButNotACatchUp(double error) {
    assertThat(inStep(0, 10, error)).containsOnly(true);
    assertThat(IntStream.range(10, 17).mapToObj(second -> isFresh(second + error, 17)))
        .containsOnly(true);
    // After an hour's outage the recorder sends at twice real time.
    assertThat(
            IntStream.range(17, 3000)
                .mapToObj(second -> isFresh(second + error, 3617 + second / 2.0)))
        .containsOnly(false);
    assertThat(inStep(9000, 9010, error)).containsOnly(true);
  }

  @Test
  void clockThatIsSetBackIsLiveAgainWithinSeconds() {
    inStep(0, 10, 0);
    inStep(10, 16, -300);
    assertThat(inStep(16, 30, -300)).containsOnly(true);
  }

  @Test
  void recordDated2080DoesNotMakeLaterOnesLate() {
    inStep(0, 10, -300);
    isFresh(54 * 365.25 * 86_400, 10);
    assertThat(inStep(11, 20, -300)).containsOnly(true);
  }

  @Test
  void replayOfOldDatesIsLiveAtAnySpeed() {
    assertThat(IntStream.range(0, 600).mapToObj(second -> isFresh(second - 1e8, second / 20.0)))
        .containsOnly(true);
  }

  @Test
  void afterQueuedDataAWrongClockIsLiveWithinSeconds() {
    freshness.expectQueuedData();
    assertThat(IntStream.range(-900, -300).mapToObj(second -> isFresh(second, 0)))
        .containsOnly(false);
    inStep(0, 6, -300);
    assertThat(inStep(6, 20, -300)).containsOnly(true);
  }
}
