package org.isowatch.analytics.assessment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isowatch.analytics.response.Assessor;
import org.isowatch.core.assessment.Assessment;
import org.isowatch.core.assessment.AxialLoads;
import org.isowatch.core.assessment.LayerResult;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Building;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.Severity;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.Check;
import org.isowatch.core.reading.CheckKind;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.unit.Unit;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The vertical, rocking and tilt of the clinic, against closed forms. */
class VerticalTest {
  private static final double G = Unit.GRAVITY;
  private static final double SWAY = 0.08;
  private static final String CORNERS =
      "bearings: [{count: 4, type: low-damping-rubber, effective_stiffness: 877.3 kN/m, effective_damping: 0 %, positions: [[12 m, 6 m], [-12 m, 6 m], [12 m, -6 m], [-12 m, -6 m]]}]";

  /** The roof's half of the mass is 8 m up, and the sway is along (0.8, 0.6). */
  private static final double OVERTURNING = 4 * Clinic.STIFFNESS * SWAY * (0.8 / 12 + 0.6 / 6) / G;

  private static Building clinicWith(String... verticals) {
    String sensors =
        Stream.of(verticals)
            .map(place -> "  - {channel: %s, azimuth: up, unit: m/s2}\n".formatted(place))
            .collect(Collectors.joining());
    return BuildingFile.parse(
            "clinic.yaml",
            Clinic.YAML
                    .replace("effective_period: 3 s\n    effective_damping: 0 %", CORNERS)
                    .replace("limits: {", "limits: {vertical_acceleration: 1.5 g, ")
                + sensors)
        .building();
  }

  private static double shape(double time) {
    return Clinic.shape(time - Clinic.ONSET, Clinic.LENGTH);
  }

  /** A record with more channels, each a function of time with a little noise. */
  private static Recording with(Recording recording, Map<String, DoubleUnaryOperator> channels) {
    List<Trace> traces = new ArrayList<>(recording.traces());
    Random random = new Random(1);
    new TreeMap<>(channels)
        .forEach(
            (name, motion) ->
                traces.addAll(
                    Clinic.mapped(
                        traces.get(0).named(name),
                        (time, value) ->
                            G + motion.applyAsDouble(time) + 1e-3 * random.nextGaussian())));
    return Recording.simulated(traces);
  }

  /** The building is lightest at the moment of its peak sway. */
  private static Assessment bouncing(double amplitude) {
    return Assessor.assess(
        clinicWith("BZ, level: base"),
        with(
            Clinic.sway(SWAY),
            Map.of(
                "BZ",
                time ->
                    -amplitude * Math.pow(shape(time), 2) * Math.cos(10 * Math.PI * (time - 26)))));
  }

  @Test
  void axialLoadsFollowTheRigidSlab() {
    Assessment assessment = bouncing(0.3 * G);

    LayerResult layer = assessment.isolation().get(0);
    AxialLoads.Bearing lightest =
        layer.axialLoads().bearings().stream()
            .min(Comparator.comparingDouble(AxialLoads.Bearing::least))
            .orElseThrow();
    assertThat(lightest.position()).isEqualTo(new Point(-12, -6));
    assertThat(lightest.least())
        .isCloseTo(200_000 * G * (1 - 0.3 - OVERTURNING), withinPercentage(0.5));
    assertThat(layer.axialLoads().overturningMoment())
        .isCloseTo(400_000 * Clinic.STIFFNESS * SWAY * 8, withinPercentage(2));
    assertThat(assessment.levels().get(1).peakVerticalAcceleration())
        .isCloseTo(0.3 * G, withinPercentage(1));
    assertThat(layer.uplift()).isFalse();
    assertThat(assessment.verdict()).isEqualTo(Verdict.OK);
  }

  @Test
  void bearingThatLosesAllItsLoadIsUpliftOnBothPaths() {
    Assessment assessment = bouncing((1.01 - OVERTURNING) * G);

    assertThat(assessment.isolation().get(0).uplift()).isTrue();
    assertThat(assessment.verdict()).isEqualTo(Verdict.INSPECT);
    assertThat(assessment.live().structuralAlerts())
        .extracting(Check::name, Check::level)
        .containsExactly(
            tuple(CheckKind.UPLIFT, Severity.ALARM),
            tuple(CheckKind.VERTICAL_ACCELERATION, Severity.WATCH));
  }

  @Test
  void clippedOrDeadVerticalSensorCannotRuleOutUplift() {
    Recording sound =
        with(
            Clinic.sway(SWAY),
            Map.of(
                "BZ", time -> -1.2 * G * Math.pow(shape(time), 2) * Math.cos(10 * Math.PI * time)));
    Recording clipped =
        Clinic.edit(
            sound,
            "BZ",
            trace ->
                Clinic.mapped(trace, (time, value) -> Math.max(0.7 * G, Math.min(1.3 * G, value))));
    Recording dead = Clinic.edit(sound, "BZ", trace -> Clinic.without(trace, 21, 60));

    for (Recording record : List.of(clipped, dead)) {
      Assessment assessment = Assessor.assess(clinicWith("BZ, level: base"), record);

      assertThat(assessment.isolation().get(0).uplift()).isNull();
      assertThat(assessment.verdict()).isEqualTo(Verdict.UNKNOWN);
    }
  }

  /** Both sensors read 20 % high, as their tolerances allow, and the record ends in the shaking. */
  @Test
  void atLeastAccelerationAllowsForTheStatedGainTolerance() {
    Building building =
        BuildingFile.parse(
                "clinic.yaml",
                Clinic.YAML.replace("limits: {", "limits: {vertical_acceleration: 1.5 g, ")
                    + "  - {channel: BZ, level: base, azimuth: up, unit: m/s2, tolerances: {gain: 25 %}}\n"
                    + "sensor_tolerances: {gain: 20 %}\n")
            .building();
    List<Trace> traces =
        with(Clinic.sway(SWAY), Map.of("BZ", time -> 2 * shape(time))).traces().stream()
            .flatMap(trace -> Clinic.without(trace.scaled(1.2, null), 28, 60).stream())
            .toList();

    List<Check> checks =
        Assessor.assess(building, Recording.simulated(traces)).checks().stream()
            .filter(check -> check.where().equals("base"))
            .toList();

    assertThat(checks).hasSize(2).allMatch(Check::atLeast);
    assertThat(checks.get(0).value())
        .isCloseTo(0.8 * 1.2 * Clinic.STIFFNESS * SWAY, withinPercentage(2));
    assertThat(checks.get(1).value()).isCloseTo(0.75 * 1.2 * 2, withinPercentage(1));
  }

  @Test
  void upliftIsNotRuledOutByASensorOnTheFoundation() {
    Assessment assessment =
        Assessor.assess(
            clinicWith("GZ, level: ground"), with(Clinic.sway(SWAY), Map.of("GZ", time -> 0)));

    assertThat(assessment.isolation().get(0).uplift()).isNull();
    assertThat(assessment.notMonitored())
        .anyMatch(line -> line.contains("uplift"))
        .anyMatch(line -> line.startsWith("Rocking"));
  }

  @Test
  void rigidRockingGivesNeitherDriftNorHorizontalAcceleration() {
    DoubleUnaryOperator lean = time -> 0.003 * shape(time);
    DoubleUnaryOperator rocking =
        time ->
            (lean.applyAsDouble(time + 1e-3)
                    - 2 * lean.applyAsDouble(time)
                    + lean.applyAsDouble(time - 1e-3))
                / 1e-6;
    Recording record =
        Clinic.edit(
            Clinic.sway(SWAY),
            "BX",
            trace -> Clinic.mapped(trace, (time, value) -> value - G * lean.applyAsDouble(time)));
    // The roof's sensor points along minus x.
    record =
        Clinic.edit(
            record,
            "RX",
            trace ->
                Clinic.mapped(
                    trace,
                    (time, value) ->
                        value + G * lean.applyAsDouble(time) - 8 * rocking.applyAsDouble(time)));
    Building building =
        clinicWith(
            "ZE, level: base, x: 12 m",
            "ZW, level: base, x: -12 m, y: 6 m",
            "ZS, level: base, x: -12 m, y: -6 m");
    DoubleUnaryOperator west = time -> 12 * rocking.applyAsDouble(time);

    Assessment assessment =
        Assessor.assess(
            building,
            with(record, Map.of("ZE", time -> -west.applyAsDouble(time), "ZW", west, "ZS", west)));

    assertThat(assessment.drifts().get(0).peakRatio()).isLessThan(0.003 / 20);
    assertThat(assessment.levels().get(1).peakAcceleration())
        .isCloseTo(Clinic.STIFFNESS * SWAY, withinPercentage(2));
    assertThat(assessment.live().structuralAlerts()).isEmpty();
  }

  /** The sensors along x read this much less once they lean east by 0.3°. */
  private static Assessment leaning(String eastward, String westward) {
    double felt = G * Math.toRadians(0.3);
    Recording record =
        Clinic.edit(
            Clinic.sway(SWAY),
            eastward,
            trace -> Clinic.mapped(trace, (time, value) -> value - (time > 26 ? felt : 0)));
    return Assessor.assess(
        Clinic.BUILDING,
        Clinic.edit(
            record,
            westward,
            trace -> Clinic.mapped(trace, (time, value) -> value + (time > 26 ? felt : 0))));
  }

  @ParameterizedTest
  @CsvSource({"GX|BX, ground", "BX, base"})
  void tiltThatLevelsShareIsTheBuildingsAndNoSensorsFault(String eastward, String from) {
    Assessment assessment = leaning(eastward, "RX");

    assertThat(assessment.tilt().from()).isEqualTo(from);
    assertThat(assessment.tilt().angle()).isCloseTo(Math.toRadians(0.3), withinPercentage(1));
    assertThat(assessment.tilt().azimuth()).isCloseTo(90, within(1.0));
    assertThat(assessment.sensorFaults()).isEmpty();
    assertThat(assessment.verdict()).isEqualTo(Verdict.INSPECT);
  }

  @Test
  void tiltOfOneSensorIsItsOwnFault() {
    Assessment assessment = leaning("GX", "none");

    assertThat(assessment.tilt()).isNull();
    assertThat(assessment.sensorFaults())
        .containsExactly(new SensorFault("GX", SensorFault.Kind.STEP));
    assertThat(assessment.verdict()).isEqualTo(Verdict.UNKNOWN);
  }
}
