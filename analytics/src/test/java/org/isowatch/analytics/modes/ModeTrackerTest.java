package org.isowatch.analytics.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.isowatch.core.ageing.Measurement;
import org.isowatch.core.ageing.ModalSurvey;
import org.isowatch.core.ageing.Mode;
import org.isowatch.core.ageing.ModeTrack;
import org.isowatch.core.testing.Clinic;
import org.junit.jupiter.api.Test;

class ModeTrackerTest {
  private static final double[] ALONG_X = {1, 0.05, 0.6};
  private static final double[] ALONG_Y = {0.05, -1, 0};

  private List<ModeTrack> tracks = List.of();
  private int hour;

  private Map<String, Double> see(Mode... modes) {
    ModeTracker.Step step =
        ModeTracker.follow(
            tracks,
            new ModalSurvey(
                List.of("X", "Y", "X2"), 3600, true, List.of(modes), new double[0], List.of()),
            Clinic.START.plusSeconds(3600L * hour++));
    tracks = step.tracks();
    return step.measurements().stream()
        .filter(each -> each.kind() == Measurement.Kind.FREQUENCY)
        .collect(Collectors.toMap(Measurement::name, Measurement::value));
  }

  @Test
  void modesKeepTheirNamesWhenTheyCrossOrDropAndAStrayGetsNone() {
    assertThat(see(new Mode(1.0, 0.02, ALONG_X), new Mode(1.05, 0.02, ALONG_Y))).isEmpty();
    see(new Mode(1.0, 0.02, ALONG_X), new Mode(1.05, 0.02, ALONG_Y), new Mode(7, 0.02, ALONG_X));
    assertThat(see(new Mode(1.0, 0.02, ALONG_X), new Mode(1.05, 0.02, ALONG_Y)))
        .isEqualTo(Map.of("f1", 1.0, "f2", 1.05));

    assertThat(see(new Mode(0.99, 0.02, new double[] {-0.05, 1, 0}), new Mode(1.06, 0.02, ALONG_X)))
        .isEqualTo(Map.of("f1", 1.06, "f2", 0.99));
    assertThat(see(new Mode(0.8, 0.02, ALONG_X), new Mode(3.1, 0.02, ALONG_Y)))
        .isEqualTo(Map.of("f1", 0.8));
  }

  @Test
  void hourThatIsToldAgainCountsOnce() {
    for (int repeat = 0; repeat < 5; repeat++) {
      hour = 0;
      assertThat(see(new Mode(1.0, 0.02, ALONG_X))).isEmpty();
    }
  }
}
