package org.isowatch.analytics.response;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.isowatch.analytics.spectra.Signals;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.LiveSummary;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.Thresholds;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.text.Language;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;

/**
 * Two rules that hold whatever happens to the data. The clinic's peaks are known in closed form.
 */
class TrustPropertyTest {
  private static final List<String> CHANNELS =
      List.of("GX", "GY", "GX|GY", "BX", "BW", "BX|BW|BE", "RX", "RX|RY", ".*");

  enum Loss {
    HOLE,
    DEATH,
    CLIPPING,
    LATE_START,
    EARLY_END
  }

  @Property(tries = 150, seed = "3")
  void atLeastFigureDoesNotExceedTheTruth(
      @ForAll Loss loss,
      @ForAll @IntRange(max = 8) int channels,
      @ForAll @DoubleRange(min = 0.05, max = 0.45) double peak,
      @ForAll @DoubleRange(min = 0, max = 1) double when) {
    double at = Clinic.ONSET + 2 + when * (Clinic.LENGTH - 4);
    Recording sound = Clinic.sway(peak);
    String some = CHANNELS.get(channels);
    Recording damaged =
        switch (loss) {
          case HOLE -> Clinic.edit(sound, some, trace -> Clinic.without(trace, at, at + 1.3));
          case DEATH -> Clinic.edit(sound, some, trace -> Clinic.without(trace, at, 60));
          case CLIPPING -> Clinic.edit(sound, some, trace -> clipped(trace, 0.3 + 0.6 * when));
          case LATE_START -> Clinic.edit(sound, ".*", trace -> Clinic.without(trace, 0, at));
          case EARLY_END -> Clinic.edit(sound, ".*", trace -> Clinic.without(trace, at, 60));
        };

    BothPaths paths = BothPaths.of(damaged);

    Stream<Check> live =
        paths.live().readings.stream().flatMap(reading -> reading.checks().stream());
    assertThat(
            Stream.concat(paths.assessment().checks().stream(), live)
                .filter(check -> check.atLeast() && check.value() > truth(check, peak))
                .findFirst())
        .isEmpty();
  }

  /** A sensor's range is at least 0.15 g. */
  private static List<Trace> clipped(Trace trace, double share) {
    double range = Math.max(0.15 * Unit.GRAVITY, share * Signals.peak(trace.samples()));
    return Clinic.mapped(trace, (time, value) -> Math.max(-range, Math.min(range, value)));
  }

  /** The storeys are rigid, and a twentieth of their limit stands for the noise in their drift. */
  private static double truth(Check check, double peak) {
    double acceleration = Clinic.STIFFNESS * peak;
    return switch (check.name()) {
      case ISOLATOR_DISPLACEMENT, BEARING_DISPLACEMENT, BEARING_CAPACITY, MOAT_CLEARANCE -> peak;
      case FLOOR_ACCELERATION -> acceleration;
      case STOREY_DRIFT -> check.limit() / 20;
      // On a grid of 5 by 3 bearings, whose mean squares of x and y are 72 and 24 m².
      case UPLIFT -> 4 * acceleration * (0.8 * 12 / 72 + 0.6 * 6 / 24) / Unit.GRAVITY;
      default -> throw new AssertionError(check);
    };
  }

  @Property(tries = 40, seed = "4")
  void liveWarningIsNeverOkUnlessTheAssessmentSaysWhyItWasWrong(
      @ForAll CheckKind kind,
      @ForAll @DoubleRange(min = 0.8, max = 3) double ratio,
      @ForAll boolean lackedData,
      @ForAll boolean withdrawn,
      @ForAll boolean reversedSensor) {
    Check warning =
        new Check(
            kind,
            "ground–base",
            0.2 * ratio,
            0.2,
            Thresholds.DEFAULT.severityOf(ratio),
            lackedData);
    List<LiveSummary.Layer> peaks = List.of(new LiveSummary.Layer(0.05, 0.05));
    LiveSummary live =
        withdrawn
            ? new LiveSummary(peaks, Severity.NONE, List.of(), List.of(warning))
            : new LiveSummary(peaks, warning.level(), List.of(warning));

    Assessment assessment =
        Assessor.assessReported(
            Clinic.BUILDING,
            Clinic.edit(
                Clinic.sway(0.05),
                "RX",
                trace -> List.of(trace.scaled(reversedSensor ? -1 : 1, null))),
            live);

    assertThat(assessment.reasons())
        .filteredOn(reason -> reason.contains(warning.describe(Language.ENGLISH)))
        .singleElement()
        .matches(reason -> reason.contains("is withdrawn, as") == (withdrawn && reversedSensor));
    assertThat(assessment.verdict()).isEqualTo(reversedSensor ? Verdict.UNKNOWN : Verdict.INSPECT);
  }

  @Test
  void warningIsRememberedAfterTheLivePathStartsAgainWithoutTheSensor() {
    // Too slow for a jump, and so found only by the speed that it comes to show.
    Recording leaping =
        Clinic.edit(
            Clinic.sway(0.05),
            "BW",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) -> value + 12 * Math.max(0, Math.min(1, (time - 26) / 0.3))));

    BothPaths paths = BothPaths.of(leaping);

    assertThat(paths.live().readings)
        .anyMatch(
            reading ->
                reading.checks().stream().anyMatch(check -> check.level().exceeds(Severity.WATCH)));
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
    assertThat(paths.liveFaults()).contains(new SensorFault("BW", SensorFault.Kind.STEP));
    assertThat(paths.assessment().reasons())
        .anyMatch(reason -> reason.contains("then found faulty"));
  }
}
