package org.isowatch.analytics.modes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModeFinderTest {
  private static final double[] FREQUENCIES = {0.62, 1.31, 1.36, 4.4, 11.7};

  @ParameterizedTest
  @CsvSource({"0.01, 1", "0.02, 2", "0.05, 3"})
  void frequenciesDampingAndShapesAreFoundCloseModesToo(double damping, long seed) {
    ModalSurvey survey = ModeFinder.in(Ambient.of(FREQUENCIES, damping, 6, 100, 3600, 1, seed));

    assertThat(survey.modes().stream().mapToDouble(Mode::frequency).toArray())
        .hasSize(FREQUENCIES.length);
    for (int index = 0; index < FREQUENCIES.length; index++) {
      Mode mode = survey.modes().get(index);
      assertThat(mode.frequency()).isCloseTo(FREQUENCIES[index], withinPercentage(1));
      assertThat(mode.damping()).isCloseTo(damping, withinPercentage(30));
      assertThat(Mode.likeness(mode.shape(), Ambient.shape(index, 6))).isGreaterThan(0.95);
    }
    assertThat(survey.tones()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"2, 0", "0.1, 0", "2, 0.002"})
  void machineToneIsNoModeEvenIfItIsFaintOrWanders(double size, double wander) {
    Recording hum =
        Clinic.edit(
            Ambient.of(new double[] {1.31, 4.4}, 0.02, 3, 50, 3600, 1, 4),
            "C[12]",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value
                            + size
                                * Math.sin(
                                    2
                                        * Math.PI
                                        * 8.2
                                        * (time + wander * 50 * Math.sin(time / 50)))));

    ModalSurvey survey = ModeFinder.in(hum);

    assertThat(survey.modes()).hasSize(2);
    assertThat(survey.tones()).containsExactly(new double[] {8.2}, within(0.03));
  }

  @ParameterizedTest
  @CsvSource({"60, 1, 1", "240, 2, 2", "600, 3, 3", "3600, 6, 4"})
  void modesUnderTheNoiseAreNotReported(double seconds, int channels, long seed) {
    ModalSurvey survey =
        ModeFinder.in(Ambient.of(FREQUENCIES, 0.02, channels, 100, seconds, 1000, seed));

    assertThat(survey.modes()).isEmpty();
    assertThat(survey.notes()).anyMatch(note -> note.contains("noise"));
  }

  @Test
  void gapsSpikesAndADeadChannelDoNotMoveTheModes() {
    Recording record =
        Ambient.of(new double[] {1.31, 4.4}, 0.02, 4, 200, 1800, 1, 5).startingAt(Clinic.START);
    record = Clinic.edit(record, "C0", trace -> Clinic.mapped(trace, (time, value) -> 3));
    record =
        Clinic.edit(
            record,
            "C1",
            trace -> Clinic.mapped(trace, (time, value) -> time % 300 == 100 ? 1e4 : value));

    ModalSurvey survey =
        ModeFinder.in(Clinic.edit(record, "C2", trace -> Clinic.without(trace, 700, 730)));

    assertThat(survey.channels()).containsExactly("C1", "C2", "C3");
    assertThat(survey.modes().stream().mapToDouble(Mode::frequency).toArray())
        .containsExactly(new double[] {1.31, 4.4}, within(0.02));
  }
}
