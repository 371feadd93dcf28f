package org.isowatch.analytics.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.isowatch.analytics.response.BothPaths;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults of sensors, each on both paths. The building's true sway is known in closed form. */
class SensorHealthTest {
  private static final double G = Unit.GRAVITY;
  private static final Recording QUIET = Clinic.sway(0);
  private static final Recording MILD = Clinic.sway(0.08);
  private static final Recording STRONG = Clinic.sway(0.22);

  @ParameterizedTest
  @CsvSource({"GX, 10", "BX, 10", "GX, 25", "BW, 26", "RY, 27.5"})
  void oneSampleOfOneGIsASpikeAndChangesNoPeak(String channel, double at) {
    BothPaths paths =
        BothPaths.of(withFault(MILD, channel, (time, value) -> value + (time == at ? G : 0)));

    assertThat(paths.liveFaults())
        .containsExactly(new SensorFault(channel, SensorFault.Kind.SPIKE));
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
    assertThat(paths.peak()).isCloseTo(0.08, withinPercentage(2));
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.OK);
    assertThat(paths.assessment().sensorFaults()).hasSize(at > 20 ? 1 : 0);
    assertThat(paths.lastFaults()).isEmpty();
  }

  @Test
  void spikeOnEveryChannelAtOnceIsTheRecorders() {
    BothPaths paths =
        BothPaths.of(withFault(QUIET, ".*", (time, value) -> value + (time == 30 ? G : 0)));

    assertThat(paths.live().eventIds()).isEmpty();
    assertThat(paths.assessment().sensorFaults())
        .hasSize(7)
        .allMatch(fault -> fault.kind() == SensorFault.Kind.SPIKE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.04})
  void impactSeenOnSeveralSensorsIsKept(double seconds) {
    Recording struck =
        withFault(
            STRONG,
            "BX|BW",
            (time, value) -> value - (time > 25.895 && time < 25.895 + seconds ? 2 * G : 0));

    BothPaths paths = BothPaths.of(struck);

    assertThat(paths.liveFaults()).isEmpty();
    assertThat(paths.live().check(CheckKind.FLOOR_ACCELERATION).level()).isEqualTo(Severity.ALARM);
    assertThat(paths.assessment().isolation().get(0).impact()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"GX, 0.005", "BX, 0.005", "RX|RY, -0.005", "BW, 0.3"})
  void stepJustBeforeAnEarthquakeIsTakenOut(String channels, double step) {
    BothPaths paths =
        BothPaths.of(
            withFault(MILD, channels, (time, value) -> value + (time > 18.5 ? step * G : 0)));

    assertThat(paths.liveFaults())
        .isNotEmpty()
        .allMatch(
            fault -> fault.kind() == SensorFault.Kind.STEP && fault.channel().matches(channels));
    assertThat(paths.assessment().sensorFaults()).containsExactlyElementsOf(paths.liveFaults());
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
    assertThat(paths.peak()).isCloseTo(0.08, withinPercentage(5));
  }

  @Test
  void largeStepInShakingRaisesNoAlarmAndIsNotOk() {
    BothPaths paths =
        BothPaths.of(withFault(MILD, "RX", (time, value) -> value + (time > 25 ? 0.6 * G : 0)));

    paths.assertSensorFaultOnly("RX", SensorFault.Kind.STEP);
  }

  @ParameterizedTest
  @CsvSource({
    "GX, 1e6",
    "BX, 1e6",
    "RY, 1e6",
    "GX, 1e-6",
    "RX, 1e-6",
    "BX, 981",
    "BX, 9.81",
    "RX, 9.81",
    "RX, 0.1"
  })
  void wrongGainIsASensorFaultAndNoStructuralAlert(String channel, double gain) {
    BothPaths.of(withFault(MILD, channel, (time, value) -> gain * value))
        .assertSensorFaultOnly(channel, SensorFault.Kind.GAIN);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e6, 1e3, 1e-6})
  void wrongGainOnEveryChannelIsNeitherAlarmNorOk(double gain) {
    BothPaths paths = BothPaths.of(withFault(MILD, ".*", (time, value) -> gain * value));

    assertThat(paths.lastFaults())
        .hasSize(7)
        .allMatch(fault -> fault.kind() == SensorFault.Kind.GAIN);
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"GX", "BX", "RX", "BW", "RY"})
  void sensorTurnedRoundAgainstTheFileLooksReversed(String channel) {
    BothPaths paths = BothPaths.of(withFault(MILD, channel, (time, value) -> -value));

    paths.assertSensorFaultOnly(channel, SensorFault.Kind.REVERSED);
    assertThat(paths.lastFaults())
        .containsExactly(new SensorFault(channel, SensorFault.Kind.REVERSED));
  }

  @Test
  void upperSensorReversedUnderRigidMotionGivesNoDrift() {
    Building pair =
        BuildingFile.parse("pair.yaml", Clinic.YAML.replaceAll(".*channel: (GY|BW|BE|R.).*\n", ""))
            .building();
    Recording rigid =
        withFault(
            withFault(QUIET, "GX", (time, value) -> value + Clinic.shape(time - 20, 12)),
            "BX",
            (time, value) -> value - Clinic.shape(time - 20, 12));

    BothPaths.of(pair, rigid).assertSensorFaultOnly("BX", SensorFault.Kind.REVERSED);
  }

  @Test
  void reversalClearsWhenLaterShakingAgrees() {
    Recording two =
        Clinic.record(
            Clinic.BUILDING,
            time -> 0.08 * (Clinic.shape(time - 20, 12) + Clinic.shape(time - 70, 12)),
            110,
            100);
    Recording quiet = Clinic.record(Clinic.BUILDING, time -> 0, 110, 100);
    double[] rest = quiet.traces().get(5).samples();

    BothPaths paths =
        BothPaths.of(
            withFault(
                two,
                "RX",
                (time, value) ->
                    time < 50 ? 2 * rest[(int) Math.round(100 * time)] - value : value));

    assertThat(paths.liveFaults())
        .containsExactly(new SensorFault("RX", SensorFault.Kind.REVERSED));
    assertThat(paths.lastFaults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"GX", "BX", "RX"})
  void sensorThatGivesOnlyItsOwnNoiseIsDead(String channel) {
    Recording unresponsive =
        Clinic.edit(
            MILD,
            channel,
            trace ->
                QUIET.traces().stream().filter(each -> each.channel().equals(channel)).toList());

    BothPaths.of(unresponsive).assertSensorFaultOnly(channel, SensorFault.Kind.DEAD);
  }

  @Test
  void noisyChannelIsLeftOutAndComesBackByItself() {
    Random random = new Random(1);
    BothPaths paths =
        BothPaths.of(
            withFault(
                QUIET,
                "RX",
                (time, value) ->
                    value + (time > 10 && time < 35 ? 0.01 * G * random.nextGaussian() : 0)));

    assertThat(paths.liveFaults()).containsExactly(new SensorFault("RX", SensorFault.Kind.NOISY));
    assertThat(paths.assessment().sensorFaults()).containsExactlyElementsOf(paths.liveFaults());
    assertThat(paths.lastFaults()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {8.3, 16.7, 24.5})
  void machineBesideOneSensorIsNoNoise(double hertz) {
    BothPaths paths =
        BothPaths.of(
            withFault(
                QUIET,
                "RX",
                (time, value) ->
                    value + (time > 10 ? 0.015 * G * Math.sin(2 * Math.PI * hertz * time) : 0)));
    assertThat(paths.liveFaults()).isEmpty();
  }

  @Test
  void flatTopsAreClippingThoughNoFullScaleIsGiven() {
    double offset = STRONG.traces().get(0).samples()[0];
    BothPaths paths =
        BothPaths.of(
            withFault(
                STRONG,
                "GX",
                (time, value) -> Math.max(-1.5, Math.min(1.5, value - offset + 0.9))));

    assertThat(paths.liveFaults()).containsExactly(new SensorFault("GX", SensorFault.Kind.CLIPPED));
    assertThat(paths.live().last().checks()).allMatch(Check::atLeast);
    assertThat(paths.assessment().checks()).anyMatch(Check::atLeast);
  }

  @Test
  void gravityOnTheVerticalIsRemoved() {
    Building building =
        Clinic.changed(
            "sensors:\n", "sensors:\n  - {channel: GZ, level: ground, azimuth: up, unit: m/s2}\n");
    Recording upright =
        Clinic.edit(
            MILD,
            "GX",
            trace ->
                List.of(
                    trace, Clinic.mapped(trace, (time, value) -> value + G).get(0).named("GZ")));

    BothPaths paths = BothPaths.of(building, upright);

    assertThat(paths.liveFaults()).isEmpty();
    assertThat(paths.assessment().ground().components().get(2).measures().peakAcceleration())
        .isCloseTo(
            paths.assessment().ground().components().get(0).measures().peakAcceleration(),
            withinPercentage(0.1));
  }

  @Test
  void doorSlamDuringTrafficRaisesNoAlert() {
    Recording traffic =
        withFault(
            QUIET,
            ".*",
            (time, value) ->
                value + (time > 20 && time < 35 ? 0.005 * G * Math.sin(60 * time) : 0));
    BothPaths paths =
        BothPaths.of(
            withFault(
                traffic,
                "RX|RY",
                (time, value) ->
                    value
                        + (time > 28
                            ? 0.8 * G * Math.exp(-15 * (time - 28)) * Math.sin(170 * (time - 28))
                            : 0)));

    assertThat(paths.live().eventIds()).isEmpty();
    assertThat(paths.liveFaults())
        .extracting(SensorFault::kind)
        .containsOnly(SensorFault.Kind.DISTURBED);
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.OK);
  }

  @ParameterizedTest
  @CsvSource({"0.001, DEAD", "0.1, GAIN", "-1, REVERSED"})
  void faultyDisplacementSensorHidesNoAlarm(double gain, SensorFault.Kind kind) {
    Building building =
        BuildingFile.parse(
                "x.yaml",
                Clinic.YAML
                    + "  - {channel: DX, level: base, kind: displacement, azimuth: 90, unit: m}\n")
            .building();
    Random random = new Random(1);
    Recording recording =
        withFault(
            Clinic.record(building, time -> 0.33 * Clinic.shape(time - 20, 12), 60, 100),
            "DX",
            (time, value) -> gain * value + 1e-3 * random.nextGaussian());

    BothPaths paths = BothPaths.of(building, recording);

    assertThat(paths.assessment().sensorFaults()).containsExactly(new SensorFault("DX", kind));
    assertThat(paths.peak()).isCloseTo(0.33, withinPercentage(2));
    assertThat(paths.assessment().live().highestLevel()).isEqualTo(Severity.ALARM);
  }

  private static Recording withFault(
      Recording recording, String channels, DoubleBinaryOperator change) {
    return Clinic.edit(recording, channels, trace -> Clinic.mapped(trace, change));
  }
}
