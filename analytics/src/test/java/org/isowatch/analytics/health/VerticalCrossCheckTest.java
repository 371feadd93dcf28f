package org.isowatch.analytics.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.isowatch.analytics.response.BothPaths;
import org.isowatch.core.assessment.Verdict;
import org.isowatch.core.building.Point;
import org.isowatch.core.building.file.BuildingFile;
import org.isowatch.core.reading.SensorFault;
import org.isowatch.core.testing.Clinic;
import org.isowatch.core.waveform.Recording;
import org.isowatch.core.waveform.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Vertical sensors against each other, in motions of the clinic that are known in closed form. */
class VerticalCrossCheckTest {
  /** G is on the foundation, and the others are on the slab. */
  private static final Map<String, Point> PLACES =
      Map.of(
          "G", Point.CENTRE,
          "C", Point.CENTRE,
          "NE", new Point(12, 6),
          "NW", new Point(-12, 6),
          "SE", new Point(12, -6),
          "SW", new Point(-12, -6));

  /** The ground's peak vertical acceleration, m/s²; ten times this would lift the building. */
  private static final double HEAVE = 1.2;

  /** The slab's vertical acceleration at a place and time, m/s². */
  private interface Slab {
    double at(Point place, double time);
  }

  private static double shape(double time) {
    return Clinic.shape(time - Clinic.ONSET, Clinic.LENGTH);
  }

  /** A burst at a frequency, Hz, whose peak is 1. */
  private static double burst(double time, double frequency) {
    double since = time - Clinic.ONSET;
    return since < 0 || since > Clinic.LENGTH
        ? 0
        : Math.pow(Math.sin(Math.PI * since / Clinic.LENGTH), 2)
            * Math.cos(2 * Math.PI * frequency * (since - Clinic.LENGTH / 2));
  }

  private static double heave(double time) {
    return HEAVE * burst(time, 0.9);
  }

  private static double acceleration(DoubleUnaryOperator motion, double time) {
    return (motion.applyAsDouble(time + 1e-3)
            - 2 * motion.applyAsDouble(time)
            + motion.applyAsDouble(time - 1e-3))
        / 1e-6;
  }

  /** Of a slab that leans towards x by 0.3° at the peak of the sway. */
  private static double rocking(Point place, double time) {
    return -place.x() * 0.005 * acceleration(VerticalCrossCheckTest::shape, time);
  }

  private static BothPaths shaken(
      String sensors, DoubleUnaryOperator ground, Slab slab, String faulty, double gain) {
    StringBuilder yaml = new StringBuilder(Clinic.YAML);
    List<Trace> traces = new ArrayList<>(Clinic.sway(0.08).traces());
    Random random = new Random(1);
    for (String name : List.of(sensors.split(" "))) {
      Point place = PLACES.get(name);
      boolean onGround = name.equals("G");
      yaml.append(
          "  - {channel: %s, level: %s, x: %s m, y: %s m, azimuth: up, unit: m/s2}\n"
              .formatted(name, onGround ? "ground" : "base", place.x(), place.y()));
      traces.addAll(
          Clinic.mapped(
              traces.get(0).named(name),
              (time, value) ->
                  (name.equals(faulty) ? gain : 1)
                          * (onGround ? ground.applyAsDouble(time) : slab.at(place, time))
                      + 1e-3 * random.nextGaussian()));
    }
    return BothPaths.of(
        BuildingFile.parse("clinic.yaml", yaml.toString()).building(), Recording.simulated(traces));
  }

  private static BothPaths heaving(String sensors, String faulty, double gain) {
    return shaken(
        sensors, VerticalCrossCheckTest::heave, (place, time) -> heave(time), faulty, gain);
  }

  private static void assertBlames(BothPaths paths, SensorFault... faults) {
    assertThat(paths.liveFaults()).containsExactlyInAnyOrder(faults);
    assertThat(paths.assessment().sensorFaults()).containsExactlyInAnyOrder(faults);
  }

  @ParameterizedTest
  @CsvSource({
    "G NE NW SE SW, SE, -1, REVERSED",
    "G NE NW SE SW, SE, 10, GAIN",
    "G NE NW SE SW, SE, 0.1, GAIN",
    "G NE NW SE SW, G, -1, REVERSED",
    "G NE NW SE SW, G, 0.1, GAIN",
    "NE NW SE SW, NE, -1, REVERSED",
    "NE NW SE SW, NE, 10, GAIN",
    "NE NW SE SW, NE, 0.1, GAIN"
  })
  void outvotedSensorIsLeftOutAndGivesNoDriftOrUplift(
      String sensors, String faulty, double gain, SensorFault.Kind kind) {
    BothPaths paths = heaving(sensors, faulty, gain);

    assertBlames(paths, new SensorFault(faulty, kind));
    assertThat(paths.assessment().levels().get(1).peakVerticalAcceleration())
        .isCloseTo(HEAVE, withinPercentage(1));
    assertThat(paths.assessment().live().structuralAlerts()).isEmpty();
    assertThat(paths.assessment().live().withdrawn()).isEmpty();
    assertThat(paths.assessment().verdict()).isEqualTo(Verdict.OK);
  }

  @ParameterizedTest
  @CsvSource({"G C, C, -1, REVERSED", "G C, C, 10, GAIN", "G NE NW SE, NE, -1, REVERSED"})
  void sensorThatCannotBeSparedLeavesTheVerdictUnknown(
      String sensors, String faulty, double gain, SensorFault.Kind kind) {
    heaving(sensors, faulty, gain).assertSensorFaultOnly(faulty, kind);
  }

  @Test
  void reversedSensorIsFoundThoughTheSlabRocks() {
    assertBlames(
        shaken(
            "G NE NW SE SW",
            time -> heave(time) / 4,
            (place, time) -> heave(time) / 4 + rocking(place, time),
            "NW",
            -1),
        new SensorFault("NW", SensorFault.Kind.REVERSED));
  }

  /** The ground falls away at 1.2 g. */
  private static BothPaths lifting(String sensors, String faulty, double gain) {
    DoubleUnaryOperator ground = time -> heave(time) + 11 * burst(time, 5);
    return shaken(sensors, ground, (place, time) -> ground.applyAsDouble(time), faulty, gain);
  }

  @Test
  void upliftStandsWhenTheSoundSensorsShowIt() {
    BothPaths paths = lifting("G NE NW SE SW", "SW", 0.1);

    assertBlames(paths, new SensorFault("SW", SensorFault.Kind.GAIN));
    assertThat(paths.assessment().isolation().get(0).uplift()).isTrue();
  }

  @Test
  void smallerOfTwoSensorsCannotRuleOutUplift() {
    BothPaths paths = lifting("G C", "C", 0.1);

    assertThat(paths.assessment().sensorFaults())
        .contains(new SensorFault("C", SensorFault.Kind.GAIN));
    assertThat(paths.assessment().verdict()).isNotEqualTo(Verdict.OK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"G NE", "G NW", "NE NW", "G NE NW SE", "G C NE NW SE SW"})
  void rockingInStepWithTheGroundsHeaveIsNoSensorsFault(String sensors) {
    DoubleUnaryOperator ground = time -> 0.006 * acceleration(VerticalCrossCheckTest::shape, time);

    assertBlames(
        shaken(
            sensors,
            ground,
            (place, time) -> ground.applyAsDouble(time) + rocking(place, time),
            "",
            1));
  }

  @ParameterizedTest
  @ValueSource(strings = {"G C", "C NE", "NE NW SE SW", "G C NE NW SE SW"})
  void slabThatTipsAboutOneEdgeIsNoSensorsFault(String sensors) {
    DoubleUnaryOperator lean = time -> 0.005 * Math.pow(Math.max(0, shape(time)), 3);

    assertBlames(
        shaken(
            sensors,
            time -> 0,
            (place, time) -> (12.5 - place.x()) * acceleration(lean, time),
            "",
            1));
  }

  /** Shaken at √2 times its frequency, an undamped body moves exactly against its support. */
  @Test
  void bouncingAgainstTheGroundIsNoSensorsFault() {
    assertBlames(
        shaken("G C", time -> 5 * burst(time, 4), (place, time) -> -5 * burst(time, 4), "", 1));
  }
}
