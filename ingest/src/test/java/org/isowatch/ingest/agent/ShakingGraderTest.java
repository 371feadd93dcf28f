package org.isowatch.ingest.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Frame;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShakingGraderTest {
  private static final double COUNTS_PER_MILLI_G = 100_000 * 9.80665e-3;

  private final ShakingGrader grades =
      new ShakingGrader(
          new ChannelConverter(
              BuildingFile.parse("building.yaml", AgentFixture.BUILDING).building(), null));

  private List<Integer> gradesOf(int seconds, DoubleUnaryOperator milliG) {
    Trace trace =
        Clinic.mapped(
                AgentFixture.quiet(AgentFixture.EAST, 0, seconds),
                (time, count) -> count + COUNTS_PER_MILLI_G * milliG.applyAsDouble(time))
            .get(0);
    return Recording.simulated(List.of(trace))
        .frames(Frame.LENGTH)
        .map(frame -> grades.gradeOf(frame.traces()))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "2, 0", "4.5, 1", "18, 3", "2000, 9"})
  void slowSwayInShortFramesIsGradedByDoublingsFromThreeMilliG(double peak, int grade) {
    assertThat(Collections.max(gradesOf(60, time -> peak * Clinic.shape(time - 20, 12))))
        .isEqualTo(grade);
  }

  @Test
  void noisySensorComesToCountAsQuietAndStillShowsAnEarthquake() {
    Random random = new Random(3);
    List<Integer> found =
        gradesOf(3600, time -> 3 * random.nextGaussian() + 80 * Clinic.shape(time - 3500, 12));
    assertThat(found.subList(18_000, 35_000)).containsOnly(0);
    assertThat(found.subList(35_000, 35_120)).contains(5);
  }
}
